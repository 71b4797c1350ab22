package dev.pollard.layout.view;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.browsing.LookAhead;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.layout.style.Sides;
import dev.pollard.webidl.internal.SparseField;
import java.util.ArrayList;
import java.util.List;

/**
 * The elements of a page that wait to come near the viewport, such as images with {@code
 * loading=lazy}.
 */
final class LazyElements {
  private static final SparseField<Page, LazyElements> OF_PAGE = new SparseField<>();

  /** How near is near, as in Chromium on a fast connection. */
  private static final Sides REACH = new Sides(1250, 1250, 1250, 1250);

  private record Waiter(Element element, Runnable action) {}

  private final Page page;
  private final FrameWatch watch;
  private final List<Waiter> waiters = new ArrayList<>();
  private final Runnable lookAhead = this::releaseAll;

  private LazyElements(Page page) {
    this.page = page;
    watch = new FrameWatch(page, () -> release(false));
  }

  static void add(Element element, Runnable action) {
    Page page = Page.of(element);
    if (page != null) {
      LazyElements lazy = OF_PAGE.getOrCreate(page, LazyElements::new);
      lazy.waiters.add(new Waiter(element, action));
      lazy.watch.watch(element);
    }
  }

  private void releaseAll() {
    release(true);
  }

  private void release(boolean evenFar) {
    List<Waiter> all = List.copyOf(waiters);
    waiters.clear();
    List<Runnable> due = new ArrayList<>();
    for (Waiter waiter : all) {
      Intersection seen = Intersection.of(waiter.element(), null, REACH::around, REACH::around);
      if (seen != null && (evenFar || seen.shared() != null)) {
        due.add(waiter.action());
      } else {
        waiters.add(waiter);
        if (seen != null) {
          LookAhead.of(page).request(lookAhead);
        }
      }
    }
    if (waiters.isEmpty()) {
      watch.stop();
    }
    due.forEach(Runnable::run);
  }
}
