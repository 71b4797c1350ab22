package dev.pollard.html.internal.focus;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.FocusEvent;
import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.browsing.BrowsingContext;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.webidl.internal.SparseField;
import java.util.function.Consumer;

/**
 * Of a window and its frames, one page has the focus. The frames around it count as focused too.
 */
final class FocusedFrames {
  private static final SparseField<Page, Page> FOCUSED_PAGE = new SparseField<>();

  private FocusedFrames() {}

  /** Whether the focus is in the page, or in a frame inside it. */
  static boolean hasFocus(Page page) {
    BrowsingContext context = focusedPage(page).context();
    while (context != null && context != page.context()) {
      context = context.parent();
    }
    return context != null;
  }

  /** Moves the focus from whichever page has it to this one. */
  static void enter(Page page) {
    Page left = focusedPage(page);
    if (left == page) {
      return;
    }
    FOCUSED_PAGE.set(page.context().top().page(), page);
    Focus.of(left.document()).update(null);
    forEachFrameAround(left, frame -> Focus.of(Tree.document(frame)).setSilently(null));
    forEachFrameAround(page, frame -> Focus.of(Tree.document(frame)).setSilently(frame));
    Events.fire(left.window(), new FocusEvent("blur"));
    Events.fire(page.window(), new FocusEvent("focus"));
  }

  private static Page focusedPage(Page page) {
    Page top = page.context().top().page();
    Page focused = FOCUSED_PAGE.get(top);
    return focused != null && focused.isActive() ? focused : top;
  }

  private static void forEachFrameAround(Page page, Consumer<Element> action) {
    for (BrowsingContext context = page.context(); context != null; context = context.parent()) {
      Element frame = context.container();
      if (frame != null) {
        action.accept(frame);
      }
    }
  }
}
