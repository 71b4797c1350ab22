package dev.pollard.layout.flex;

import dev.pollard.layout.box.Constraints;
import dev.pollard.layout.style.Alignment;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.ContainerStyle;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of a column whose items simply follow each other at their own sizes, as in a list.
 * Items that are added to it can be placed without looking at the others.
 *
 * @param children how many children the container had
 * @param length the room that the items and their gaps take
 * @param shrinks whether any item would shrink if the room were too small
 */
record Stack(
    Constraints constraints, int children, double length, boolean shrinks, double firstBaseline) {
  /** Whether the container starts its items at the top, in one line. */
  static boolean suits(ContainerStyle style) {
    Alignment justify = style.content(Axis.X);
    boolean atStart =
        justify.stretches()
            || justify.is(Alignment.Keyword.FLEX_START)
            || justify.is(Alignment.Keyword.START);
    return style.column && !style.wraps && !style.reverse && atStart;
  }

  /** The stack with one more line of items, or null if the container must flex or reorder them. */
  @Nullable Stack with(FlexLine line, int newChildren, double gap, double edges) {
    boolean anyShrinks = shrinks;
    for (FlexItem item : line.items) {
      if (item.grow > 0 || item.sizing.style.item.order != 0 || item.sizing.hasAutoMargin(Axis.Y)) {
        return null;
      }
      anyShrinks |= item.shrink > 0 && item.hypothetical() > item.min;
    }
    double longer = (children == 0 ? 0 : length + gap) + line.hypothetical;
    boolean tooLong = constraints.heightFor(longer + edges) < longer + edges;
    return anyShrinks && tooLong
        ? null
        : new Stack(constraints, newChildren, longer, anyShrinks, firstBaseline);
  }
}
