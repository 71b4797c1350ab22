package dev.pollard.html.internal.forms.values;

import dev.pollard.html.internal.css.values.Colors;
import dev.pollard.html.url.URL;
import dev.pollard.webidl.internal.Ascii;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * The <a href="https://html.spec.whatwg.org/#value-sanitization-algorithm">value sanitization
 * algorithm</a> of each input type.
 */
public final class Sanitization {
  private Sanitization() {}

  public static String sanitize(InputType type, String value, Attributes attributes) {
    return switch (type) {
      case TEXT, SEARCH, TEL, PASSWORD -> stripNewlines(value);
      case URL -> Ascii.strip(stripNewlines(value));
      case EMAIL -> String.join(",", addresses(stripNewlines(value), attributes));
      case NUMBER, DATE, MONTH, WEEK, TIME ->
          Objects.requireNonNull(type.scale()).parse(value) == null ? "" : value;
      case DATETIME_LOCAL -> {
        BigDecimal moment = ValueScale.LOCAL_DATE_TIME.parse(value);
        yield moment == null ? "" : ValueScale.LOCAL_DATE_TIME.format(moment);
      }
      case RANGE -> {
        ValueScale scale = ValueScale.NUMBER;
        yield scale.format(StepRange.of(type, attributes).nearest(scale.parse(value)));
      }
      case COLOR -> color(value);
      default -> value;
    };
  }

  /** The addresses in the value of an email input: one, unless it has {@code multiple}. */
  public static List<String> addresses(String value, Attributes attributes) {
    return attributes.get("multiple") == null
        ? List.of(Ascii.strip(value))
        : Arrays.stream(value.split(",", -1)).map(Ascii::strip).toList();
  }

  private static String stripNewlines(String value) {
    return value.replace("\n", "").replace("\r", "");
  }

  private static String color(String value) {
    return String.format(Locale.ROOT, "#%06x", Math.max(0, Colors.toRgb(value)));
  }
}
