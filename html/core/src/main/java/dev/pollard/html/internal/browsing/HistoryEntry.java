package dev.pollard.html.internal.browsing;

import dev.pollard.html.internal.fetch.FetchRequest;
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

  /** Whether script wrote this entry, which is then loaded without the body of a form. */
  boolean rewritten;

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
    next.rewritten = rewritten;
    return next;
  }

  /** What loads this entry's page. */
  FetchRequest request() {
    FetchRequest request = source.request().copy().url(url);
    return rewritten ? PageSource.withoutBody(request) : request;
  }

  public boolean hasManualScrolling() {
    return manualScrolling;
  }

  public void setManualScrolling(boolean manual) {
    manualScrolling = manual;
  }
}
