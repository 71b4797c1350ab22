package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Document;
import dev.pollard.events.Event;
import dev.pollard.events.EventInit;
import dev.pollard.events.internal.Events;
import dev.pollard.html.events.PageTransitionEvent;
import dev.pollard.html.events.PageTransitionEventInit;

/** Whether a document is showing, hidden or being unloaded, and the events that tell it so. */
public final class PagePresence {
  private final Page page;
  private final Document document;
  private boolean showing;
  private boolean hidden;
  private int unloading;

  PagePresence(Page page, Document document) {
    this.page = page;
    this.document = document;
  }

  public boolean isUnloading() {
    return unloading > 0;
  }

  void whileUnloading(Runnable steps) {
    unloading++;
    try {
      steps.run();
    } finally {
      unloading--;
    }
  }

  void setShowing(boolean shown) {
    if (showing != shown && page.isActive()) {
      showing = shown;
      PageTransitionEventInit init =
          PageTransitionEventInit.builder().bubbles(true).cancelable(true).build();
      Events.fire(
          page.window(), new PageTransitionEvent(shown ? "pageshow" : "pagehide", init), document);
    }
  }

  boolean isHidden() {
    return hidden;
  }

  /** Says that the page is out of sight for good, which is when pages send what they have kept. */
  void hide() {
    if (!hidden && page.isActive()) {
      hidden = true;
      Events.fire(
          document, new Event("visibilitychange", EventInit.builder().bubbles(true).build()));
    }
  }
}
