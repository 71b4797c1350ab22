package dev.pollard.webidl.internal;

import java.time.Duration;

/** Checks of the numbers and durations that options, limits and setters are given. */
public final class Require {
  private Require() {}

  /** Returns the value, or refuses it under the name of what it was given to. */
  public static int atLeast(String name, int value, int least) {
    if (value < least) {
      throw refusal(name, value, "is less than " + least);
    }
    return value;
  }

  public static int positive(String name, int value) {
    if (value <= 0) {
      throw refusal(name, value, "is not positive");
    }
    return value;
  }

  public static Duration positive(String name, Duration value) {
    if (value.isNegative() || value.isZero()) {
      throw refusal(name, value, "is not positive");
    }
    return value;
  }

  public static int notNegative(String name, int value) {
    if (value < 0) {
      throw refusal(name, value, "is negative");
    }
    return value;
  }

  public static Duration notNegative(String name, Duration value) {
    if (value.isNegative()) {
      throw refusal(name, value, "is negative");
    }
    return value;
  }

  public static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw refusal(name, value, "is not a finite number");
    }
    return value;
  }

  private static IllegalArgumentException refusal(String name, Object value, String cause) {
    return new IllegalArgumentException(name + ": " + value + " " + cause);
  }
}
