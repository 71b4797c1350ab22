package dev.pollard.html.internal.browsing;

import dev.pollard.html.internal.messaging.ClonedValue;
import dev.pollard.html.internal.url.UrlRecord;
import org.jspecify.annotations.Nullable;

/** A <a href="https://html.spec.whatwg.org/#session-history-entry">session history entry</a>. */
public final class HistoryEntry {
  final PageSource source;
  UrlRecord url;
  final ClonedValue state;

  /** The place in the order that all frames of a window share. */
  int step;

  /** How its page was last reached. */
  NavigationType arrival = NavigationType.NAVIGATE;

  /** Scrolls to where the page was when this entry was left for another of the same page. */
  @Nullable Runnable restoreScrolling;

  private boolean manualScrolling;

  HistoryEntry(PageSource source, UrlRecord url, ClonedValue state) {
    this.source = source;
    this.url = url;
    this.state = state;
  }

  /** The first entry of a new page. */
  HistoryEntry(PageSource source) {
    this(source, source.url(), ClonedValue.NULL);
  }

  /** Another entry of the same page. */
  HistoryEntry next(UrlRecord nextUrl, ClonedValue nextState) {
    HistoryEntry next = new HistoryEntry(source, nextUrl, nextState);
    next.manualScrolling = manualScrolling;
    return next;
  }

  public boolean hasManualScrolling() {
    return manualScrolling;
  }

  public void setManualScrolling(boolean manual) {
    manualScrolling = manual;
  }
}
