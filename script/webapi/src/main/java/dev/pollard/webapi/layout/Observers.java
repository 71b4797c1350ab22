package dev.pollard.webapi.layout;

import dev.pollard.dom.Element;
import dev.pollard.events.internal.Events;
import dev.pollard.html.events.ErrorEvent;
import dev.pollard.html.events.ErrorEventInit;
import dev.pollard.html.internal.browsing.LookAhead;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.layout.view.FrameWatch;
import dev.pollard.webidl.internal.SparseField;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Updates a page's resize and intersection observers, in the frame after any change that may
 * concern them.
 */
final class Observers {
  private static final SparseField<Page, Observers> OF_PAGE = new SparseField<>();

  private final Page page;
  private final FrameWatch watch;
  private final Set<ResizeObserver> resizeObservers = new LinkedHashSet<>();
  private final Set<IntersectionObserver> intersectionObservers = new LinkedHashSet<>();
  private final Runnable lookAhead = this::lookAhead;

  private Observers(Page page) {
    this.page = page;
    watch = new FrameWatch(page, this::update);
  }

  static Observers of(Page page) {
    return OF_PAGE.getOrCreate(page, Observers::new);
  }

  void watch(ResizeObserver observer, Element target) {
    resizeObservers.add(observer);
    watch.watch(target);
  }

  void watch(IntersectionObserver observer, Element target) {
    intersectionObservers.add(observer);
    watch.watch(target);
  }

  /** Has the observers updated in the next frame, though nothing has changed. */
  void schedule() {
    watch.schedule();
  }

  private void update() {
    resizeObservers.removeIf(ResizeObserver::isIdle);
    intersectionObservers.removeIf(IntersectionObserver::isIdle);
    if (resizeObservers.isEmpty() && intersectionObservers.isEmpty()) {
      watch.stop();
    }
    reportSizes();
    for (IntersectionObserver observer : List.copyOf(intersectionObservers)) {
      if (observer.update()) {
        LookAhead.of(page).request(lookAhead);
      }
    }
  }

  /**
   * <a href="https://drafts.csswg.org/resize-observer/#html-event-loop">Reports sizes</a> until
   * they are at rest. Each pass takes only elements deeper than the last, so the passes come to an
   * end.
   */
  private void reportSizes() {
    int depth = 0;
    while (page.isActive()) {
      List<ResizeObserver> observers = List.copyOf(resizeObservers);
      boolean skipped = false;
      for (ResizeObserver observer : observers) {
        skipped |= observer.gather(depth);
      }
      depth = Integer.MAX_VALUE;
      for (ResizeObserver observer : observers) {
        depth = Math.min(depth, observer.broadcast());
      }
      if (depth == Integer.MAX_VALUE) {
        if (skipped) {
          String message = "ResizeObserver loop completed with undelivered notifications.";
          Events.fire(
              page.window(),
              new ErrorEvent(
                  "error",
                  ErrorEventInit.builder()
                      .cancelable(true)
                      .message(message)
                      .filename(page.document().getURL())
                      .error(null)
                      .build()));
          watch.schedule();
        }
        return;
      }
    }
  }

  private void lookAhead() {
    intersectionObservers.forEach(IntersectionObserver::lookAhead);
    watch.schedule();
  }
}
