package dev.pollard.html.internal.css.cascade;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/**
 * One pass over stale styles. It goes from the top down, so that each element is restyled once,
 * after its ancestors.
 */
final class Restyle {
  /** Hears of each element that has another style now. */
  interface Listener {
    /**
     * @param appeared whether the element is rendered now and was not before
     */
    void restyled(ElementStyle style, boolean appeared);
  }

  /** A style to compute again, and whether it and all below it must be matched again first. */
  private record Step(ElementStyle style, boolean matchAll) {}

  private final Map<ElementStyle, Boolean> stale;
  private final boolean hasContainerQueries;
  private final Listener listener;
  private final Deque<Step> pending = new ArrayDeque<>();

  /**
   * @param stale each stale style, with whether all below it are stale too
   */
  Restyle(Map<ElementStyle, Boolean> stale, boolean hasContainerQueries, Listener listener) {
    this.stale = stale;
    this.hasContainerQueries = hasContainerQueries;
    this.listener = listener;
  }

  void run() {
    List<ElementStyle> tops = new ArrayList<>(stale.keySet());
    tops.sort(Comparator.comparingInt(ElementStyle::depth));
    for (ElementStyle top : tops) {
      if (stale.containsKey(top)) {
        pending.push(new Step(top, false));
      }
      while (!pending.isEmpty()) {
        restyle(pending.pop());
      }
    }
  }

  private void restyle(Step step) {
    ElementStyle style = step.style;
    Boolean withDescendants = stale.remove(style);
    // Container queries look at the styles of ancestors, so with them any change may alter a match.
    if (step.matchAll || withDescendants != null || hasContainerQueries) {
      style.match();
    }
    ComputedStyle before = style.style();
    boolean wasRendered = style.isRendered();
    ElementStyle.Change change = style.recompute();
    if (change != ElementStyle.Change.NONE) {
      listener.restyled(style, style.isRendered() && !wasRendered);
    }
    boolean matchAll =
        step.matchAll
            || Boolean.TRUE.equals(withDescendants)
            || Containers.differ(before, style.style());
    if (matchAll || change == ElementStyle.Change.INHERITED) {
      for (ElementStyle child = style.firstChild; child != null; child = child.nextSibling) {
        pending.push(new Step(child, matchAll));
      }
    }
  }
}
