package dev.pollard.script.binding;

import com.oracle.truffle.js.runtime.JSRuntime;
import java.math.BigDecimal;

/** Converts JavaScript values to IDL's numeric types. */
public final class Numbers {
  private Numbers() {}

  /** To {@code long} or {@code unsigned long}, which have the same bits. */
  public static int int32(Object value) {
    return value instanceof Integer number ? number : JSRuntime.toInt32(value);
  }

  /** To {@code long long} or {@code unsigned long long}, which have the same bits. */
  public static long int64(Object value) {
    double number = unrestricted(value);
    if (Math.abs(number) <= JSRuntime.MAX_SAFE_INTEGER) {
      return (long) number;
    }
    return Double.isFinite(number) ? new BigDecimal(number).longValue() : 0;
  }

  /** To an integer type with {@code [Clamp]}. */
  public static long clamp(Object value, double min, double max) {
    return (long) Math.rint(Math.max(min, Math.min(max, unrestricted(value))));
  }

  /** To an integer type with {@code [EnforceRange]}. */
  public static long enforceRange(Object value, long min, long max) {
    long number = (long) finite(value);
    if (number < min || number > max) {
      throw new Mismatch("is outside the range " + min + " to " + max);
    }
    return number;
  }

  /** To {@code unrestricted double}. */
  public static double unrestricted(Object value) {
    return JSRuntime.toDouble(value);
  }

  /** To {@code double}. */
  public static double finite(Object value) {
    double number = unrestricted(value);
    if (!Double.isFinite(number)) {
      throw new Mismatch("is not a finite number");
    }
    return number;
  }

  /** To {@code float}. */
  public static float finiteFloat(Object value) {
    float number = (float) unrestricted(value);
    if (!Float.isFinite(number)) {
      throw new Mismatch("is not a finite float");
    }
    return number;
  }
}
