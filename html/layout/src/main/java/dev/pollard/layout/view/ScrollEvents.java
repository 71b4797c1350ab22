package dev.pollard.layout.view;

import dev.pollard.dom.Document;
import dev.pollard.dom.Node;
import dev.pollard.events.EventInit;
import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.browsing.AnimationFrames;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.webidl.internal.SparseField;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Fires {@code scroll} and {@code scrollend} in the next frame, once for each thing that has moved.
 */
final class ScrollEvents {
  private static final SparseField<Page, Set<Node>> MOVED = new SparseField<>();

  private ScrollEvents() {}

  static void queue(Node scrolled) {
    Page page = Page.of(scrolled);
    if (page == null) {
      return;
    }
    Set<Node> moved = MOVED.getOrCreate(page, unused -> new LinkedHashSet<>());
    if (moved.isEmpty()) {
      AnimationFrames.of(page).beforeNextFrame(() -> fire(moved));
    }
    moved.add(scrolled);
  }

  private static void fire(Set<Node> moved) {
    List<Node> targets = List.copyOf(moved);
    moved.clear();
    targets.forEach(target -> fire(target, "scroll"));
    targets.stream()
        .filter(target -> !moved.contains(target) && !SmoothScroll.isRunning(target))
        .forEach(target -> fire(target, "scrollend"));
  }

  private static void fire(Node target, String type) {
    Events.fire(target, type, target instanceof Document ? Events.BUBBLES : EventInit.DEFAULT);
  }
}
