package dev.pollard.layout.replaced;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.css.values.Value;
import dev.pollard.html.internal.images.ImageRequest;
import dev.pollard.html.internal.images.ImageSize;
import dev.pollard.html.internal.microsyntax.Numbers;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.NaturalSize;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.BoxStyle;
import dev.pollard.layout.style.Pixels;
import java.util.Objects;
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
    if (text == null || text.isEmpty() || (quirks && isSized(style))) {
      return null;
    }
    return !hasSource(element) || ImageRequest.isBroken(element) ? text : null;
  }

  private static boolean hasSource(Element image) {
    return !ImageRequest.currentSource(image).isEmpty()
        || Tree.hasAttribute(image, "src")
        || Tree.hasAttribute(image, "srcset");
  }

  /** Whether the style settles both sizes without the picture. */
  private static boolean isSized(BoxStyle style) {
    boolean width = !style.size(Axis.X).isAuto();
    boolean height = style.size(Axis.Y).isFixed();
    return (width && height) || ((width || height) && Pixels.isKnown(style.ratio));
  }

  public static NaturalSize naturalSize(Element element, Box box) {
    if (isSvg(element)) {
      return ofSvg(element);
    }
    return switch (element.getLocalName()) {
      case "img" -> ofImage(element, box.style);
      case "canvas" ->
          NaturalSize.picture(number(element, "width", 300), number(element, "height", 150));
      case "audio" -> AUDIO_CONTROLS;
      default -> FormControls.naturalSize(element, box);
    };
  }

  /** A picture is only fetched if the size of its box depends on it. */
  private static NaturalSize ofImage(Element image, BoxStyle style) {
    ImageSize size =
        isSized(style) ? ImageRequest.loadedSize(image) : ImageRequest.sizeForLayout(image);
    boolean showsIcon =
        size.width() == 0
            && !isSized(style)
            && !Tree.hasAttribute(image, "alt")
            && hasSource(image)
            && ImageRequest.isBroken(image);
    return showsIcon
        ? NaturalSize.picture(ICON, ICON)
        : NaturalSize.picture(size.width(), size.height());
  }

  private static NaturalSize ofSvg(Element svg) {
    NaturalSize size =
        NaturalSize.picture(absoluteLength(svg, "width"), absoluteLength(svg, "height"));
    double[] viewBox =
        new Value(Objects.requireNonNullElse(Tree.attribute(svg, "viewBox"), ""))
            .parts().stream().filter(Value::isNumber).mapToDouble(Value::number).toArray();
    double ratio =
        viewBox.length == 4 ? NaturalSize.picture(viewBox[2], viewBox[3]).ratio() : Pixels.UNKNOWN;
    return new NaturalSize(size.width(), size.height(), Pixels.or(size.ratio(), ratio));
  }

  private static double absoluteLength(Element svg, String attribute) {
    Value value = new Value(Objects.requireNonNullElse(Tree.attribute(svg, attribute), "auto"));
    return (value.isNumber() || value.unit().equals("px")) && value.number() >= 0
        ? Pixels.snap(value.number())
        : Pixels.UNKNOWN;
  }

  static int number(Element element, String attribute, int fallback) {
    String value = Tree.attribute(element, attribute);
    return value == null ? fallback : Numbers.parseNonNegative(value).orElse(fallback);
  }
}
