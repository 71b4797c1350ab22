package dev.pollard.webapi.timing;

import org.jspecify.annotations.Nullable;

/** What {@code performance.mark} makes. */
public final class PerformanceMark extends PerformanceEntry {
  PerformanceMark(String name, double time, @Nullable Object detail) {
    super("mark", name, time, 0, detail);
  }
}
