package dev.pollard.html.internal.microsyntax;

import dev.pollard.webidl.internal.Ascii;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** <a href="https://html.spec.whatwg.org/#numbers">Numbers</a> in attribute values. */
public final class Numbers {
  private static final Pattern VALID_FLOAT =
      Pattern.compile("-?(?:\\d++(?:\\.\\d++)?|\\.\\d++)(?:[eE][+-]?\\d++)?");
  private static final Pattern FLOAT_PREFIX =
      Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
  private static final long TOO_LARGE = 1L << 40;

  private Numbers() {}

  /** The integer that the text starts with, if there is one and an {@code int} can hold it. */
  public static OptionalInt parseInteger(@Nullable String text) {
    long value = parseSaturating(text, TOO_LARGE);
    return value == (int) value ? OptionalInt.of((int) value) : OptionalInt.empty();
  }

  /** As {@link #parseInteger}, but a negative number is no result. */
  public static OptionalInt parseNonNegative(@Nullable String text) {
    OptionalInt value = parseInteger(text);
    return value.orElse(0) < 0 ? OptionalInt.empty() : value;
  }

  /** A non-negative integer of any size, brought into a range, or else the fallback. */
  public static int parseClamped(@Nullable String text, int fallback, int min, int max) {
    long value = parseSaturating(text, -1);
    return value < 0 ? fallback : (int) Math.max(min, Math.min(max, value));
  }

  private static long parseSaturating(@Nullable String text, long fallback) {
    if (text == null) {
      return fallback;
    }
    int start = Ascii.skipWhitespace(text, 0);
    boolean negative = text.startsWith("-", start);
    if (negative || text.startsWith("+", start)) {
      start++;
    }
    long value = 0;
    int end = start;
    for (; end < text.length() && Ascii.isDigit(text.charAt(end)); end++) {
      value = Math.min(TOO_LARGE, value * 10 + (text.charAt(end) - '0'));
    }
    if (end == start) {
      return fallback;
    }
    return negative ? -value : value;
  }

  /** The finite number that the text starts with. It is never negative zero. */
  public static OptionalDouble parseFloat(@Nullable String text) {
    if (text == null) {
      return OptionalDouble.empty();
    }
    Matcher number =
        FLOAT_PREFIX.matcher(text).region(Ascii.skipWhitespace(text, 0), text.length());
    double value = number.lookingAt() ? Double.parseDouble(number.group()) : Double.NaN;
    return Double.isFinite(value)
        ? OptionalDouble.of(value == 0 ? 0 : value)
        : OptionalDouble.empty();
  }

  /** Whether the whole text is a number as authors must write it. */
  public static boolean isValidFloat(String text) {
    return VALID_FLOAT.matcher(text).matches();
  }

  /** The number as JavaScript prints it. */
  public static String toString(double value) {
    if (value == (int) value) {
      return Integer.toString((int) value);
    } else if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal digits = shortest(value);
    int exponent = digits.precision() - digits.scale() - 1;
    if (exponent >= -6 && exponent < 21) {
      return digits.toPlainString();
    }
    return digits.movePointLeft(exponent).stripTrailingZeros().toPlainString()
        + (exponent < 0 ? "e" : "e+")
        + exponent;
  }

  // Before Java 19, Double.toString sometimes gives more digits than it takes to name the number.
  private static BigDecimal shortest(double value) {
    BigDecimal exact = new BigDecimal(value);
    for (int precision = 1; ; precision++) {
      BigDecimal rounded = exact.round(new MathContext(precision, RoundingMode.HALF_EVEN));
      if (rounded.doubleValue() == value) {
        return rounded.stripTrailingZeros();
      }
    }
  }
}
