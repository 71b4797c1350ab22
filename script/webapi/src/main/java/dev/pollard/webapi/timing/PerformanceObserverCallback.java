package dev.pollard.webapi.timing;

/** Hears of new performance entries. */
@FunctionalInterface
public interface PerformanceObserverCallback {
  void call(PerformanceObserverEntryList entries, PerformanceObserver observer);
}
