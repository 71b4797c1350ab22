package dev.pollard.webapi.timing;

import dev.pollard.webidl.internal.PlatformObject;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Performance entries, to be picked from in the order of their times. */
public final class PerformanceObserverEntryList extends PlatformObject {
  private final List<PerformanceEntry> entries;

  PerformanceObserverEntryList(List<PerformanceEntry> entries) {
    this.entries = entries;
  }

  public List<PerformanceEntry> getEntries() {
    return select(entry -> true);
  }

  public List<PerformanceEntry> getEntriesByType(String type) {
    return select(entry -> entry.getEntryType().equals(type));
  }

  public List<PerformanceEntry> getEntriesByName(String name) {
    return select(entry -> entry.getName().equals(name));
  }

  public List<PerformanceEntry> getEntriesByName(String name, String type) {
    return select(entry -> entry.getName().equals(name) && entry.getEntryType().equals(type));
  }

  private List<PerformanceEntry> select(Predicate<PerformanceEntry> test) {
    return entries.stream()
        .filter(test)
        .sorted(Comparator.comparingDouble(PerformanceEntry::getStartTime))
        .toList();
  }
}
