package dev.pollard.webapi.timing;

import org.jspecify.annotations.Nullable;

/** What {@code performance.measure} makes. */
public final class PerformanceMeasure extends PerformanceEntry {
  PerformanceMeasure(String name, double start, double duration, @Nullable Object detail) {
    super("measure", name, start, duration, detail);
  }
}
