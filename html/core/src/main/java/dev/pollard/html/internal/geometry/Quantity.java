package dev.pollard.html.internal.geometry;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A CSS number with the unit after it, which may be empty. */
public record Quantity(double number, String unit) {
  private static final Pattern SYNTAX =
      Pattern.compile("([+-]?(?:\\d++(?:\\.\\d++)?|\\.\\d++)(?:e[+-]?\\d++)?)([a-z%]*+)");

  /** Reads lower-case text, or gives null. */
  public static @Nullable Quantity parse(String text) {
    Matcher parts = SYNTAX.matcher(text);
    return parts.matches()
        ? new Quantity(Double.parseDouble(parts.group(1)), parts.group(2))
        : null;
  }

  /** The number times its unit's factor, or null for a unit that has none. */
  public @Nullable Double in(Map<String, Double> factors) {
    Double factor = factors.get(unit);
    return factor == null ? null : (Double) (number * factor);
  }
}
