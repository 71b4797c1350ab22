package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.html.internal.css.values.FontStretches;
import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.Surroundings;
import dev.pollard.html.internal.css.values.Value;
import dev.pollard.html.internal.url.UrlRecord;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The step from a specified value to the computed one. */
final class ComputedValues {
  private static final Map<String, String> LINE_WIDTHS =
      Map.of("thin", "1px", "medium", "3px", "thick", "5px");

  private ComputedValues() {}

  /** Makes a specified value absolute. */
  static Value compute(
      ComputedStyle style, Longhand longhand, String specified, @Nullable UrlRecord base) {
    Value known = longhand.computedAnywhere(specified);
    if (known != null) {
      return known;
    }
    StyleSurroundings around = new StyleSurroundings(style, longhand.name(), base);
    Value value = new Value(absolute(style, longhand, specified, around));
    if (!around.wereConsulted() && !specified.equals("bolder") && !specified.equals("lighter")) {
      longhand.rememberComputed(specified, value);
    }
    return value;
  }

  private static String absolute(
      ComputedStyle style, Longhand longhand, String specified, Surroundings around) {
    String name = longhand.name();
    // Descendants inherit currentcolor as a keyword, and each takes its own colour for it.
    if (longhand.takesKeywordsOnly()
        || name.equals("display")
        || (specified.equals("currentcolor") && !name.equals("color"))) {
      return specified;
    }
    String value = longhand.absolutize(specified, around);
    return switch (name) {
      case "font-size" -> FontValues.size(value, around);
      case "font-weight" -> FontValues.weight(value, style);
      case "font-stretch" -> FontStretches.percentageFor(value);
      case "line-height" ->
          value.contains("%")
              ? pixels(new Value(value).resolve(around.fontUnit("em", false)))
              : value;
      case "letter-spacing" -> value.equals("0px") ? "normal" : value;
      case "word-spacing" -> value.equals("normal") ? "0px" : value;
      case "opacity",
          "fill-opacity",
          "stroke-opacity",
          "stop-opacity",
          "flood-opacity",
          "shape-image-threshold" ->
          CssText.number(Math.max(0, Math.min(1, new Value(value).number())));
      case "font-style" -> value.equals("oblique 0deg") ? "normal" : value;
      default -> isLineWidth(name) ? lineWidth(value) : value;
    };
  }

  private static boolean isLineWidth(String name) {
    return name.endsWith("-width")
        && !name.equals("border-image-width")
        && Stream.of("border", "outline", "column-rule", "-webkit-text").anyMatch(name::startsWith);
  }

  /** Lines are whole pixels wide, and one that is thinner than a pixel still shows. */
  private static String lineWidth(String value) {
    double width = new Value(LINE_WIDTHS.getOrDefault(value, value)).number();
    return pixels(width > 0 && width < 1 ? 1 : Math.floor(width));
  }

  /** A length that cannot be negative. */
  static String pixels(double pixels) {
    return CssText.number(Double.isNaN(pixels) ? 0 : Math.max(0, Math.min(pixels, Float.MAX_VALUE)))
        + "px";
  }
}
