package dev.pollard.layout.style;

/** Arithmetic on sizes, where NaN stands for a size that is not known. */
public final class Pixels {
  public static final double UNKNOWN = Double.NaN;
  public static final double UNLIMITED = Double.POSITIVE_INFINITY;

  /** Chromium lays out in these steps. A difference of less is no difference. */
  public static final double STEP = 1 / 64.0;

  /** The greatest length in Chromium. */
  private static final double MAX = 1 << 25;

  /** Keeps the error of a division from costing a whole step. */
  private static final double SLACK = 1e-3;

  private Pixels() {}

  public static boolean isKnown(double size) {
    return !Double.isNaN(size);
  }

  public static double or(double size, double fallback) {
    return Double.isNaN(size) ? fallback : size;
  }

  /** The minimum wins over the maximum. */
  public static double clamp(double size, double min, double max) {
    return Math.max(min, Math.min(size, max));
  }

  /** Rounds toward zero, to a whole number of steps. */
  public static double snap(double size) {
    double steps = Math.floor(Math.min(Math.abs(size), MAX) / STEP + SLACK);
    return (size < 0 ? -steps : steps) * STEP + 0.0;
  }

  public static double snapUp(double size) {
    return Math.ceil(size / STEP - SLACK) * STEP + 0.0;
  }
}
