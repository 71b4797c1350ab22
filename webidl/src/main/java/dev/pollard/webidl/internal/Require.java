package dev.pollard.webidl.internal;

import java.time.Duration;

/** Checks of the numbers and durations that options and limits are given. */
public final class Require {
  private Require() {}

  /** Returns the value, or refuses it in the name of its option. */
  public static int atLeast(String option, int value, int least) {
    if (value < least) {
      throw refusal(option, value, "is less than " + least);
    }
    return value;
  }

  public static int positive(String option, int value) {
    if (value <= 0) {
      throw refusal(option, value, "is not positive");
    }
    return value;
  }

  public static Duration positive(String option, Duration value) {
    if (value.isNegative() || value.isZero()) {
      throw refusal(option, value, "is not positive");
    }
    return value;
  }

  public static int notNegative(String option, int value) {
    if (value < 0) {
      throw refusal(option, value, "is negative");
    }
    return value;
  }

  public static Duration notNegative(String option, Duration value) {
    if (value.isNegative()) {
      throw refusal(option, value, "is negative");
    }
    return value;
  }

  private static IllegalArgumentException refusal(String option, Object value, String cause) {
    return new IllegalArgumentException(option + ": " + value + " " + cause);
  }
}
