package dev.pollard.layout.replaced;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.css.values.CssUnits;
import dev.pollard.html.internal.css.values.Value;
import dev.pollard.html.internal.images.ImageRequest;
import dev.pollard.html.internal.images.ImageSize;
import dev.pollard.html.internal.images.LoadedImage;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.layout.box.NaturalSize;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.BoxStyle;
import dev.pollard.layout.style.Pixels;
import dev.pollard.webidl.internal.SparseField;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds out about the pictures of one document while fetching as few as it can. A picture is
 * fetched if its box takes its size. An image that has a size of its own changes only if it is
 * broken and has a text to show instead, so of those one is tried for each host, and the others
 * only if that fails.
 */
final class Pictures {
  private static final SparseField<Document, Map<String, Element>> SAMPLES = new SparseField<>();
  private static final Pattern SVG_TAG = Pattern.compile("<svg\\s[^<>]*+");
  private static final int HEAD_BYTES = 4096;

  private Pictures() {}

  /** Whether the style settles both sizes without the picture. */
  static boolean isSized(BoxStyle style) {
    boolean width = !style.size(Axis.X).isAuto();
    boolean height = style.size(Axis.Y).isFixed();
    return (width && height) || ((width || height) && Pixels.isKnown(style.ratio));
  }

  static boolean hasSource(Element image) {
    return !ImageRequest.currentSource(image).isEmpty()
        || Tree.hasAttribute(image, "src")
        || Tree.hasAttribute(image, "srcset");
  }

  /** Whether the image is known to have no picture. */
  static boolean isMissing(Element image, BoxStyle style) {
    String source = ImageRequest.currentSource(image);
    UrlRecord url = UrlRecord.parse(source);
    if (url == null) {
      return Page.of(image) != null || !hasSource(image);
    }
    Element sample =
        SAMPLES
            .getOrCreate(Tree.document(image), unused -> new HashMap<>())
            .computeIfAbsent(url.scheme() + ":" + url.host(), unused -> image);
    if (!isSized(style)) {
      ImageRequest.sizeForLayout(image);
    } else if (sample == image || ImageRequest.isBroken(sample)) {
      ImageRequest.picture(image);
    }
    return ImageRequest.isBroken(image);
  }

  static NaturalSize naturalSize(Element image, BoxStyle style) {
    ImageSize size =
        isSized(style) ? ImageRequest.loadedSize(image) : ImageRequest.sizeForLayout(image);
    LoadedImage picture =
        size.width() > 0 || size.height() > 0 ? ImageRequest.picture(image) : null;
    if (picture == null) {
      boolean showsIcon =
          !isSized(style) && !Tree.hasAttribute(image, "alt") && ImageRequest.isBroken(image);
      return showsIcon
          ? NaturalSize.picture(ReplacedElements.ICON, ReplacedElements.ICON)
          : NaturalSize.fixed(0, 0);
    }
    String head =
        new String(
            picture.file(),
            0,
            Math.min(picture.file().length, HEAD_BYTES),
            StandardCharsets.ISO_8859_1);
    Matcher svg = SVG_TAG.matcher(head);
    if (!head.substring(0, Math.min(head.length(), 16)).contains("<")
        && !head.stripLeading().startsWith("<")) {
      return NaturalSize.picture(size.width(), size.height());
    }
    return svg.find()
        ? ofDrawing(name -> attributeIn(svg.group(), name))
        : NaturalSize.picture(size.width(), size.height());
  }

  private static @Nullable String attributeIn(String tag, String name) {
    Matcher attribute = Pattern.compile("\\s" + name + "=[\"']([^\"']*+)").matcher(tag);
    return attribute.find() ? attribute.group(1) : null;
  }

  /**
   * The size of an SVG drawing, from the attributes of its root. It may have only a shape, or
   * nothing.
   */
  static NaturalSize ofDrawing(Function<String, @Nullable String> attributes) {
    NaturalSize size =
        NaturalSize.picture(pixels(attributes.apply("width")), pixels(attributes.apply("height")));
    Value viewBox = new Value(Objects.requireNonNullElse(attributes.apply("viewBox"), "none"));
    double[] numbers =
        viewBox.parts().stream().filter(Value::isNumber).mapToDouble(Value::number).toArray();
    double ratio =
        numbers.length == 4 ? NaturalSize.picture(numbers[2], numbers[3]).ratio() : Pixels.UNKNOWN;
    return new NaturalSize(size.width(), size.height(), Pixels.or(size.ratio(), ratio));
  }

  private static double pixels(@Nullable String length) {
    Value value = new Value(Objects.requireNonNullElse(length, "auto"));
    double scale =
        value.isNumber() ? 1 : CssUnits.PIXELS.getOrDefault(value.unit(), Pixels.UNKNOWN);
    return value.number() >= 0 ? Pixels.snap(value.number() * scale) : Pixels.UNKNOWN;
  }
}
