package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.events.EventInit;
import dev.pollard.events.internal.Events;
import dev.pollard.webidl.internal.SparseField;

/**
 * Fires <a href="https://w3c.github.io/selection-api/#selectionchange-event">selectionchange</a>.
 */
public final class SelectionChanges {
  private static final SparseField<Node, Boolean> SCHEDULED = new SparseField<>();

  private SelectionChanges() {}

  /** Queues one event for a run of changes in a document or a text control that is in a window. */
  public static void schedule(Node target) {
    Page page = Page.of(target);
    if (page == null || SCHEDULED.get(target) != null) {
      return;
    }
    SCHEDULED.set(target, true);
    page.queueTask(
        () -> {
          SCHEDULED.set(target, null);
          Events.fire(
              target,
              "selectionchange",
              target instanceof Element ? Events.BUBBLES : EventInit.DEFAULT);
        });
  }
}
