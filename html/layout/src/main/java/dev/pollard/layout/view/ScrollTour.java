package dev.pollard.layout.view;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.browsing.LookAhead;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.position.ScrollOffset;
import dev.pollard.webidl.internal.SparseField;

/**
 * Looks ahead for a page that loads its content from a {@code scroll} listener: it scrolls to the
 * bottom a screen at a time, and then back. It is only taken on a page that has such a listener,
 * has measured something below the viewport, and has not been scrolled by anybody else.
 */
public final class ScrollTour {
  private static final SparseField<Page, ScrollTour> OF_PAGE = new SparseField<>();

  /** A longer page is passed in longer steps. */
  private static final int MAX_STEPS = 20;

  private final Page page;
  private final Runnable step = this::step;

  /** Where the last step left the viewport. */
  private double reached;

  private ScrollTour(Page page) {
    this.page = page;
    LookAhead.of(page).request(step);
  }

  /** Notes that script has asked where an element is. */
  public static void noteMeasured(Element element, Rect rect) {
    Page page = Page.of(element);
    if (page != null && OF_PAGE.get(page) == null && rect.y() >= page.viewport().getHeight()) {
      OF_PAGE.set(page, new ScrollTour(page));
    }
  }

  private void step() {
    Document document = page.document();
    ScrollOffset offset = Scrolling.offsetOf(document);
    if (offset.y() != reached
        || !(Events.hasListener(page.window(), "scroll")
            || Events.hasListener(document, "scroll"))) {
      return;
    }
    double stride =
        Math.max(page.viewport().getHeight(), Scrolling.areaOf(document).height() / MAX_STEPS);
    Scrolling.scrollBy(document, 0, stride, ScrollBehavior.INSTANT);
    reached = Scrolling.offsetOf(document).y();
    if (reached == offset.y() || LookAhead.of(page).isLastRound()) {
      Scrolling.scrollTo(document, offset.x(), 0, ScrollBehavior.INSTANT);
    } else {
      LookAhead.of(page).request(step);
    }
  }
}
