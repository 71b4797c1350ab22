package dev.pollard.layout.replaced;

import dev.pollard.dom.Element;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.microsyntax.Numbers;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.NaturalSize;
import dev.pollard.layout.style.BoxStyle;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Knows which elements are <a href="https://html.spec.whatwg.org/#replaced-elements">replaced</a>,
 * and their natural sizes.
 */
public final class ReplacedElements {
  /** The side of the icon that stands for a picture that failed to load. */
  public static final double ICON = 16;

  private static final NaturalSize AUDIO_CONTROLS = NaturalSize.fixed(300, 54);
  private static final Set<String> ALWAYS =
      Set.of(
          "img",
          "canvas",
          "video",
          "audio",
          "iframe",
          "frame",
          "embed",
          "input",
          "select",
          "textarea",
          "meter",
          "progress");

  private ReplacedElements() {}

  public static boolean isReplaced(Element element) {
    String name = Tree.type(element).htmlName;
    if (name == null) {
      return isSvg(element);
    }
    return ALWAYS.contains(name)
        || (name.equals("object")
            && (!element.hasChildNodes()
                || (Tree.hasAttribute(element, "data") && Tree.childText(element).isBlank())));
  }

  public static boolean isSvg(Element element) {
    return Namespaces.SVG.equals(element.getNamespaceURI());
  }

  /** Whether the element has no box, whatever its style says. */
  public static boolean isNeverShown(Element element) {
    return (isSvg(element) && !element.getLocalName().equals("svg"))
        || (Tree.is(element, "embed")
            && !Tree.hasAttribute(element, "src")
            && !Tree.hasAttribute(element, "type"))
        || (Tree.is(element, "noscript") && Tree.state(element).scripting);
  }

  /**
   * The text that stands in for an image that has no picture, or null if the element is shown
   * otherwise.
   */
  public static @Nullable String alternativeText(Element element, BoxStyle style, boolean quirks) {
    String text = Tree.is(element, "img") ? Tree.attribute(element, "alt") : null;
    boolean possible = text != null && !text.isEmpty() && !(quirks && Pictures.isSized(style));
    return possible && Pictures.isMissing(element, style) ? text : null;
  }

  public static NaturalSize naturalSize(Element element, Box box) {
    if (isSvg(element)) {
      return Pictures.ofDrawing(element::getAttribute);
    }
    return switch (element.getLocalName()) {
      case "img" -> Pictures.naturalSize(element, box.style);
      case "canvas" ->
          NaturalSize.picture(number(element, "width", 300), number(element, "height", 150));
      case "audio" -> AUDIO_CONTROLS;
      default -> FormControls.naturalSize(element, box);
    };
  }

  /** The elements of a drawing that hold ordinary boxes. */
  public static HTMLCollection<Element> foreignObjectsIn(Element svg) {
    return svg.getElementsByTagNameNS(Namespaces.SVG, "foreignObject");
  }

  /** The outermost {@code <svg>} of the drawing that an element is a part of, if it is one. */
  public static @Nullable Element drawingOf(Element element) {
    Element drawing = null;
    Element up = isSvg(element) ? element.getParentElement() : null;
    for (;
        up != null && isSvg(up) && !up.getLocalName().equals("foreignObject");
        up = up.getParentElement()) {
      drawing = up;
    }
    return drawing;
  }

  static int number(Element element, String attribute, int fallback) {
    String value = Tree.attribute(element, attribute);
    return value == null ? fallback : Numbers.parseNonNegative(value).orElse(fallback);
  }
}
