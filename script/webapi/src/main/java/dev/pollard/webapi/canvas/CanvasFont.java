package dev.pollard.webapi.canvas;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.BoundedCache;
import dev.pollard.html.Html;
import dev.pollard.html.css.CSSStyleDeclaration;
import dev.pollard.html.css.Styles;
import dev.pollard.html.internal.css.values.Device;
import dev.pollard.html.internal.css.values.LooseValues;
import dev.pollard.html.internal.css.values.Quantity;
import dev.pollard.html.internal.layout.FontSpec;
import dev.pollard.webidl.internal.Ascii;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A context's font.
 *
 * @param text the font as script reads it back
 */
record CanvasFont(FontSpec spec, String text) {
  static final CanvasFont DEFAULT =
      new CanvasFont(new FontSpec("sans-serif", 10, 400, false), "10px sans-serif");

  private record Request(String text, String inheritedSize) {}

  private static final BoundedCache<Request, CanvasFont> PARSED = new BoundedCache<>(200);
  private static final Pattern SIZE_IN_PIXELS = Pattern.compile("[^(/]*\\dpx");

  private static final int MAX_CACHED_LENGTH = 500;

  /** The font that a value of the {@code font} shorthand gives a canvas, or null. */
  static @Nullable CanvasFont parse(String text, @Nullable Element canvas) {
    String inheritedSize =
        canvas != null && canvas.isConnected() && !SIZE_IN_PIXELS.matcher(text).lookingAt()
            ? Styles.computed(canvas).getPropertyValue("font-size")
            : "10px";
    Request request = new Request(text, inheritedSize);
    CanvasFont font = PARSED.get(request);
    if (font != null) {
      return font;
    }
    font = compute(request);
    return font == null || text.length() > MAX_CACHED_LENGTH ? font : PARSED.put(request, font);
  }

  /** Has the cascade compute the font, for an element of a scratch document. */
  private static @Nullable CanvasFont compute(Request request) {
    Document scratch = Html.parse("<!doctype html>");
    Element body = Objects.requireNonNull(scratch.getBody());
    Styles.inline(Objects.requireNonNull(body.getParentElement()))
        .setProperty("font-size", request.inheritedSize());
    CSSStyleDeclaration given = Styles.inline(body);
    given.setProperty("font", request.text());
    // A keyword such as "inherit" is the value of every longhand, and var() leaves them all empty.
    if (given.getPropertyValue("font-size").equals(given.getPropertyValue("font-family"))) {
      return null;
    }
    CSSStyleDeclaration style = Styles.computed(body);
    String size = style.getPropertyValue("font-size");
    FontSpec spec =
        new FontSpec(
            style.getPropertyValue("font-family"),
            Quantity.pixels(size, 0),
            (int) Double.parseDouble(style.getPropertyValue("font-weight")),
            !style.getPropertyValue("font-style").equals("normal"));
    String weight =
        spec.weight() == 400 ? "" : spec.weight() == 700 ? "bold " : spec.weight() + " ";
    String caps = style.getPropertyValue("font-variant").equals("small-caps") ? "small-caps " : "";
    return new CanvasFont(
        spec, (spec.italic() ? "italic " : "") + weight + caps + size + " " + spec.families());
  }

  /** The pixels of a length, where an {@code em} is this font's size; NaN for other text. */
  double pixels(String length) {
    return length.equals("0px") ? 0 : LooseValues.pixels(length, spec.size(), Device.NONE);
  }

  /** Which of the JVM's fonts comes nearest. */
  String generic() {
    String families = Ascii.toLower(spec.families());
    if (families.contains("mono") || families.contains("courier")) {
      return "monospace";
    }
    boolean serif =
        families.replace("sans-serif", "").contains("serif") || families.contains("times");
    return serif ? "serif" : "sans-serif";
  }
}
