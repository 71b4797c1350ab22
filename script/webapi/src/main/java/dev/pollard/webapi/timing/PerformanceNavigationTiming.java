package dev.pollard.webapi.timing;

import dev.pollard.html.internal.browsing.Page;
import dev.pollard.webidl.internal.Ascii;
import java.util.Objects;

/**
 * The <a href="https://w3c.github.io/navigation-timing/">entry for the page's own load</a>. A
 * page's time starts when its response is complete, so every step before that reads as 0.
 */
public final class PerformanceNavigationTiming extends PerformanceEntry {
  private final Page page;

  PerformanceNavigationTiming(Page page) {
    super("navigation", page.document().getURL(), 0, 0, null);
    this.page = page;
  }

  public String getType() {
    return Ascii.toLower(page.load().navigationType().name());
  }

  public double getDomContentLoadedEventStart() {
    return Objects.requireNonNullElse(page.load().contentLoadedAt(), 0.0);
  }

  public double getLoadEventStart() {
    return Objects.requireNonNullElse(page.load().loadedAt(), 0.0);
  }

  @Override
  public double getDuration() {
    return getLoadEventStart();
  }
}
