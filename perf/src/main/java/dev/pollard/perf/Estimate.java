package dev.pollard.perf;

import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.util.ListStatistics;

/** A measured value and how far off it may be. */
record Estimate(double value, double error) {
  /** With a 99.9% confidence interval. */
  static Estimate geometricMean(List<Double> ratios) {
    ListStatistics logs = new ListStatistics();
    ratios.forEach(ratio -> logs.addValue(Math.log(ratio)));
    double mean = Math.exp(logs.getMean());
    return new Estimate(mean, mean * Math.expm1(logs.getMeanErrorAt(0.999)));
  }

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
