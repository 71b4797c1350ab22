package dev.pollard.layout.view;

import dev.pollard.dom.Element;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a hit test has found in one <a
 * href="https://drafts.csswg.org/css2/#elaborate-stacking-contexts">stacking context</a>, or in a
 * box that is painted like one.
 */
final class PaintLayer {
  /** The steps of painting, from the back to the front. */
  enum Phase {
    BACKGROUND,
    BEHIND,
    BLOCKS,
    FLOATS,
    INLINES,
    POSITIONED,
    TOP_LAYER
  }

  /** An element, or a nested layer. */
  private record Entry(
      Phase phase, int order, @Nullable Element element, @Nullable PaintLayer layer) {}

  private final List<Entry> entries = new ArrayList<>(0);

  void add(Phase phase, Element element) {
    entries.add(new Entry(phase, 0, element, null));
  }

  /** Within a phase, layers are painted by their order, and then as they were added. */
  PaintLayer addLayer(Phase phase, int order) {
    PaintLayer layer = new PaintLayer();
    entries.add(new Entry(phase, order, null, layer));
    return layer;
  }

  /** The elements from the front to the back, each once. */
  List<Element> frontToBack() {
    Set<Element> elements = new LinkedHashSet<>();
    Deque<Entry> pending = new ArrayDeque<>();
    pushEntries(pending);
    while (!pending.isEmpty()) {
      Entry entry = pending.pop();
      if (entry.layer() != null) {
        entry.layer().pushEntries(pending);
      } else {
        elements.add(Objects.requireNonNull(entry.element()));
      }
    }
    return List.copyOf(elements);
  }

  private void pushEntries(Deque<Entry> pending) {
    entries.sort(Comparator.comparing(Entry::phase).thenComparingInt(Entry::order));
    entries.forEach(pending::push);
  }
}
