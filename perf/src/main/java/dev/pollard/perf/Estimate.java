package dev.pollard.perf;

import java.util.Locale;

/** A measured value and how far off it may be. */
record Estimate(double value, double error) {
  /** The ratio of two independent estimates, whose relative errors add in quadrature. */
  Estimate over(Estimate other) {
    double ratio = value / other.value;
    return new Estimate(ratio, ratio * Math.hypot(error / value, other.error / other.value));
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, value < 100 ? "%.2f ± %.2f" : "%.0f ± %.0f", value, error);
  }
}
