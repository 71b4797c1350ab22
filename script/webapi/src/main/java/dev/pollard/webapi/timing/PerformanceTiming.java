package dev.pollard.webapi.timing;

import dev.pollard.html.internal.browsing.Page;
import dev.pollard.webidl.internal.PlatformObject;
import org.jspecify.annotations.Nullable;

/**
 * When a page got how far, in milliseconds since 1970, or 0 if it has not yet. A page's time starts
 * when its response is complete, so every step before that reads as its start.
 */
public final class PerformanceTiming extends PlatformObject {
  private final Page page;

  PerformanceTiming(Page page) {
    this.page = page;
  }

  public long getNavigationStart() {
    return (long) page.timeOrigin();
  }

  public long getDomContentLoadedEventStart() {
    return sinceEpoch(page.load().contentLoadedAt());
  }

  public long getLoadEventStart() {
    return sinceEpoch(page.load().loadedAt());
  }

  private long sinceEpoch(@Nullable Double time) {
    return time == null ? 0 : (long) (page.timeOrigin() + time);
  }

  /** The time of the step that a measure names in place of a mark, or null. */
  @Nullable Double sinceStart(String step) {
    return switch (step) {
      case "navigationStart",
          "fetchStart",
          "domainLookupStart",
          "domainLookupEnd",
          "connectStart",
          "connectEnd",
          "requestStart",
          "responseStart",
          "responseEnd",
          "domLoading" ->
          Double.valueOf(0);
      case "domInteractive", "domContentLoadedEventStart", "domContentLoadedEventEnd" ->
          page.load().contentLoadedAt();
      case "domComplete", "loadEventStart", "loadEventEnd" -> page.load().loadedAt();
      default -> null;
    };
  }
}
