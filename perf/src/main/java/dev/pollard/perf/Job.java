package dev.pollard.perf;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * One row of the report: a ratio, and the bound that it must keep.
 *
 * @param peer what Pollard is compared with, or null if it is compared with itself
 * @param atLeast whether a larger ratio is better
 */
record Job(
    String name,
    @Nullable String peer,
    String meaning,
    double bound,
    boolean atLeast,
    Callable<Estimate> measure) {
  /** A job whose ratio is the peer's time over Pollard's. */
  static Job speed(
      String name,
      String peer,
      double bound,
      Class<? extends Turns> benchmark,
      @Nullable String job) {
    return new Job(
        name, peer, "times " + peer + "'s speed", bound, true, () -> Jmh.speed(benchmark, job));
  }

  /** A job whose ratio is Pollard's time or memory over the peer's. */
  static Job cost(String name, String peer, String what, double bound, Callable<Estimate> measure) {
    return new Job(name, peer, "times " + peer + "'s " + what, bound, false, measure);
  }

  static Job time(
      String name,
      String peer,
      double bound,
      Class<? extends Turns> benchmark,
      @Nullable String job) {
    return cost(
        name, peer, "time", bound, () -> new Estimate(1, 0).over(Jmh.speed(benchmark, job)));
  }

  static Job growth(String name, Class<? extends Growth> benchmark, @Nullable String job) {
    return new Job(
        name,
        null,
        "times the time, for 10 times the input",
        15,
        false,
        () -> new Estimate(Growth.FACTOR, 0).over(Jmh.speed(benchmark, job)));
  }

  /** The job as a row of a Markdown table. */
  String row(Estimate ratio) {
    boolean met = atLeast ? ratio.value() >= bound : ratio.value() <= bound;
    return "| %s | %s | %s | %s %s%s |"
        .formatted(name, ratio, meaning, atLeast ? "≥" : "≤", bound, met ? "" : " **missed**");
  }
}
