package dev.pollard.webapi.timing;

import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.messaging.ClonedValue;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://w3c.github.io/hr-time/">The clock</a> and <a
 * href="https://w3c.github.io/user-timing/">User Timing</a>.
 */
public final class Performance extends EventTarget {
  private static final SparseField<Environment, Performance> OF_ENVIRONMENT = new SparseField<>();

  final Set<PerformanceObserver> observers = new LinkedHashSet<>();
  private final Environment environment;

  // A worker has neither.
  private @Nullable PerformanceTiming timing;
  private @Nullable PerformanceNavigation navigation;

  private final List<PerformanceEntry> entries = new ArrayList<>();
  private final PerformanceObserverEntryList timeline = new PerformanceObserverEntryList(entries);
  private final Map<String, Double> latestMarks = new HashMap<>();

  private Performance(Environment environment) {
    this.environment = environment;
    if (environment instanceof Page page) {
      timing = new PerformanceTiming(page);
      navigation = new PerformanceNavigation(page.load().navigationType());
      entries.add(new PerformanceNavigationTiming(page));
    }
    TargetRules.GLOBAL.set(this, environment);
  }

  public static Performance getPerformance(Environment environment) {
    return OF_ENVIRONMENT.getOrCreate(environment, Performance::new);
  }

  public double now() {
    return environment.now();
  }

  public double getTimeOrigin() {
    return environment.timeOrigin();
  }

  public @Nullable PerformanceTiming getTiming() {
    return timing;
  }

  public @Nullable PerformanceNavigation getNavigation() {
    return navigation;
  }

  public PerformanceMark mark(String name, PerformanceMarkOptions options) {
    double time = options.getStartTime() == null ? now() : resolve("mark", options.getStartTime());
    PerformanceMark mark = new PerformanceMark(name, time, copy(options.getDetail()));
    record(mark);
    latestMarks.put(name, time);
    return mark;
  }

  public PerformanceMeasure measure(String name, String start) {
    return measure(name, PerformanceMeasureOptions.builder().start(start).build());
  }

  public PerformanceMeasure measure(String name, String start, String end) {
    return measure(name, PerformanceMeasureOptions.builder().start(start).end(end).build());
  }

  public PerformanceMeasure measure(String name, PerformanceMeasureOptions options, String end) {
    if (options.getStart() != null || options.getEnd() != null || options.getDuration() != null) {
      throw new IllegalArgumentException("measure: an end mark cannot follow options");
    }
    return measure(name, options.toBuilder().end(end).build());
  }

  public PerformanceMeasure measure(String name, PerformanceMeasureOptions options) {
    Object from = options.getStart();
    Object to = options.getEnd();
    Double duration = options.getDuration();
    if (duration != null && (from == null) == (to == null)) {
      throw new IllegalArgumentException("measure: a duration needs either a start or an end");
    }
    double start = from == null ? 0 : resolve("measure", from);
    double end = to == null ? now() : resolve("measure", to);
    if (duration != null && from == null) {
      start = end - duration;
    } else if (duration != null) {
      end = start + duration;
    }
    PerformanceMeasure measure =
        new PerformanceMeasure(name, start, end - start, copy(options.getDetail()));
    record(measure);
    return measure;
  }

  private double resolve(String operation, Object timeOrMark) {
    if (timeOrMark instanceof Number time) {
      if (time.doubleValue() < 0) {
        throw new IllegalArgumentException(operation + ": the time " + time + " is negative");
      }
      return time.doubleValue();
    }
    Double time =
        latestMarks.getOrDefault(
            timeOrMark, timing == null ? null : timing.sinceStart((String) timeOrMark));
    if (time == null) {
      throw new DOMException(
          operation + ": there is no mark \"" + timeOrMark + "\"", DOMException.SYNTAX_ERROR);
    }
    return time;
  }

  private @Nullable Object copy(@Nullable Object detail) {
    return ScriptValue.UNDEFINED.equals(detail)
        ? null
        : ClonedValue.of(environment, detail, List.of()).copyFor(environment).data();
  }

  public void clearMarks() {
    entries.removeIf(PerformanceMark.class::isInstance);
    latestMarks.clear();
  }

  public void clearMarks(String name) {
    entries.removeIf(entry -> entry instanceof PerformanceMark && entry.getName().equals(name));
    latestMarks.remove(name);
  }

  public void clearMeasures() {
    entries.removeIf(PerformanceMeasure.class::isInstance);
  }

  public void clearMeasures(String name) {
    entries.removeIf(entry -> entry instanceof PerformanceMeasure && entry.getName().equals(name));
  }

  public List<PerformanceEntry> getEntries() {
    return timeline.getEntries();
  }

  public List<PerformanceEntry> getEntriesByType(String type) {
    return timeline.getEntriesByType(type);
  }

  public List<PerformanceEntry> getEntriesByName(String name) {
    return timeline.getEntriesByName(name);
  }

  public List<PerformanceEntry> getEntriesByName(String name, String type) {
    return timeline.getEntriesByName(name, type);
  }

  private void record(PerformanceEntry entry) {
    entries.add(entry);
    observers.forEach(observer -> observer.offer(entry));
  }
}
