package dev.pollard.webapi.layout;

import dev.pollard.events.Event;
import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.Events;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.window.Window;
import dev.pollard.layout.view.Scrolling;
import dev.pollard.webidl.internal.SparseField;

/**
 * The <a href="https://drafts.csswg.org/cssom-view/#visualViewport">visual viewport</a>. Nobody
 * zooms, so it is the whole viewport.
 */
public final class VisualViewport extends EventTarget {
  private static final SparseField<Page, VisualViewport> OF_PAGE = new SparseField<>();

  private final Page page;

  private VisualViewport(Page page) {
    this.page = page;
    TargetRules.GLOBAL.set(this, page);
    page.window().addEventListener("resize", this::passOn);
  }

  public static VisualViewport getVisualViewport(Window window) {
    return OF_PAGE.getOrCreate(Page.of(window), VisualViewport::new);
  }

  private void passOn(Event resize) {
    if (resize.isTrusted()) {
      Events.fire(this, "resize");
    }
  }

  /** The distance from the corner of the viewport, along either axis. */
  public double getOffset() {
    return 0;
  }

  public double getScale() {
    return 1;
  }

  public double getPageLeft() {
    return Scrolling.offsetOf(page.document()).x();
  }

  public double getPageTop() {
    return Scrolling.offsetOf(page.document()).y();
  }

  public double getWidth() {
    return page.viewport().getWidth();
  }

  public double getHeight() {
    return page.viewport().getHeight();
  }
}
