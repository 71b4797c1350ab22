package dev.pollard.html.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.Traversal;
import org.jspecify.annotations.Nullable;

/** Any SVG element. Its attributes are there to read and change; nothing is drawn. */
public non-sealed class SVGElement extends SVGElementReflection implements HTMLOrSVGElement {
  /**
   * Called by a document: use {@code createElementNS}.
   *
   * @hidden
   */
  public SVGElement(Document document, ElementType type) {
    super(document, type);
  }

  /** The nearest {@code <svg>} around this element, or null for the outermost one. */
  public final @Nullable SVGSVGElement getOwnerSVGElement() {
    Node node = Traversal.parentOrHost(this);
    while (node != null && !(node instanceof SVGSVGElement)) {
      if (this instanceof SVGSVGElement
          && !(node instanceof SVGElement svg && !svg.getLocalName().equals("foreignObject"))) {
        return null;
      }
      node = Traversal.parentOrHost(node);
    }
    return (SVGSVGElement) node;
  }
}
