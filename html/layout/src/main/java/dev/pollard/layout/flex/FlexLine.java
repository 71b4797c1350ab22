package dev.pollard.layout.flex;

import dev.pollard.layout.style.Alignment;
import dev.pollard.layout.style.Pixels;
import java.util.ArrayList;
import java.util.List;

/** The items that share a line. */
final class FlexLine {
  final List<FlexItem> items = new ArrayList<>();
  private final double gap;

  /** The room that the items and gaps take before any flexing. */
  double hypothetical;

  double crossSize;

  FlexLine(double gap) {
    this.gap = gap;
  }

  /** Adds the item, unless the line has others and would grow past the limit. */
  boolean offer(FlexItem item, double limit) {
    double longer = hypothetical + item.outer(item.hypothetical()) + (items.isEmpty() ? 0 : gap);
    if (!items.isEmpty() && longer > limit + Pixels.STEP / 2) {
      return false;
    }
    items.add(item);
    hypothetical = longer;
    return true;
  }

  /** The room that the items leave, at their present sizes. */
  double freeRoom(double length) {
    double free = length - gap * (items.size() - 1);
    for (FlexItem item : items) {
      free -= item.outer(item.size);
    }
    return free;
  }

  /**
   * <a href="https://drafts.csswg.org/css-flexbox/#resolve-flexible-lengths">Resolves the flexible
   * lengths</a>.
   */
  void flex(double length) {
    boolean growing = hypothetical < length;
    List<FlexItem> flexible = new ArrayList<>();
    for (FlexItem item : items) {
      item.size = item.hypothetical();
      item.frozen =
          factor(item, growing) == 0 || (growing ? item.base > item.size : item.base < item.size);
      if (!item.frozen) {
        item.size = item.base;
        flexible.add(item);
      }
    }
    double initialFree = freeRoom(length);
    while (!flexible.isEmpty()) {
      double factors = 0;
      double weights = 0;
      for (FlexItem item : flexible) {
        item.size = item.base;
        factors += factor(item, growing);
        weights += weight(item, growing);
      }
      double free = freeRoom(length);
      free =
          factors < 1 && Math.abs(initialFree * factors) < Math.abs(free)
              ? initialFree * factors
              : free;
      double violation = 0;
      for (FlexItem item : flexible) {
        item.size +=
            weights > 0 && growing == free > 0 ? free * (weight(item, growing) / weights) : 0;
        violation += Pixels.clamp(item.size, item.min, item.max) - item.size;
      }
      for (FlexItem item : flexible) {
        double clamped = Pixels.clamp(item.size, item.min, item.max);
        item.frozen = violation > 0 ? clamped > item.size : !(violation < 0) || clamped < item.size;
        item.size = item.frozen ? Pixels.snap(clamped) : clamped;
      }
      flexible.removeIf(item -> item.frozen);
    }
  }

  private static double factor(FlexItem item, boolean growing) {
    return growing ? item.grow : item.shrink;
  }

  private static double weight(FlexItem item, boolean growing) {
    return factor(item, growing) * (growing ? 1 : item.innerBase());
  }

  /** How far the items that share a baseline reach above it and below it. */
  record Extent(double above, double below) {}

  Extent extentAround(Alignment.Keyword baseline) {
    double above = Double.NEGATIVE_INFINITY;
    double below = Double.NEGATIVE_INFINITY;
    for (FlexItem item : items) {
      if (item.alignsBaseline() && item.alignment.is(baseline)) {
        above = Math.max(above, item.ascent());
        below = Math.max(below, item.outerCrossSize() - item.ascent());
      }
    }
    return new Extent(above, below);
  }

  /** Makes the line as thick as its items need. */
  void fitItems() {
    Extent first = extentAround(Alignment.Keyword.BASELINE);
    Extent last = extentAround(Alignment.Keyword.LAST_BASELINE);
    crossSize = Math.max(0, Math.max(first.above() + first.below(), last.above() + last.below()));
    for (FlexItem item : items) {
      crossSize = Math.max(crossSize, item.outerCrossSize());
    }
  }
}
