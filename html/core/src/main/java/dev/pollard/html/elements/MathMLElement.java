package dev.pollard.html.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;

/** Any MathML element. */
public final class MathMLElement extends MathMLElementReflection implements HTMLOrSVGElement {
  /**
   * Called by a document: use {@code createElementNS}.
   *
   * @hidden
   */
  public MathMLElement(Document document, ElementType type) {
    super(document, type);
  }
}
