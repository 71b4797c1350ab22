package dev.pollard.webapi.timing;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** <a href="https://w3c.github.io/performance-timeline/">Observes</a> marks and measures. */
public final class PerformanceObserver extends PlatformObject {
  private final Environment environment;
  private final Performance performance;
  private final PerformanceObserverCallback callback;
  private final Set<String> types = new HashSet<>();
  private final List<PerformanceEntry> entries = new ArrayList<>();

  public PerformanceObserver(Environment environment, PerformanceObserverCallback callback) {
    this.environment = environment;
    this.callback = callback;
    performance = Performance.getPerformance(environment);
  }

  public static List<String> getSupportedEntryTypes() {
    return List.of("mark", "measure");
  }

  public void observe(PerformanceObserverInit options) {
    String type = options.getType();
    List<String> several = options.getEntryTypes();
    if (several != null && type == null) {
      types.clear();
      types.addAll(several);
    } else if (several == null && type != null) {
      types.add(type);
      if (options.getBuffered() && getSupportedEntryTypes().contains(type)) {
        performance.getEntriesByType(type).forEach(this::offer);
      }
    } else {
      throw new IllegalArgumentException("observe: give either a type or entryTypes");
    }
    performance.observers.add(this);
  }

  public void disconnect() {
    performance.observers.remove(this);
    types.clear();
    entries.clear();
  }

  public List<PerformanceEntry> takeRecords() {
    List<PerformanceEntry> taken = List.copyOf(entries);
    entries.clear();
    return taken;
  }

  void offer(PerformanceEntry entry) {
    if (types.contains(entry.getEntryType())) {
      entries.add(entry);
      if (entries.size() == 1) {
        environment.queueTask(this::deliver);
      }
    }
  }

  private void deliver() {
    if (!entries.isEmpty()) {
      callback.call(new PerformanceObserverEntryList(takeRecords()), this);
    }
  }
}
