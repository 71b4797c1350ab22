package dev.pollard.layout.inline;

import dev.pollard.layout.box.Box;
import org.jspecify.annotations.Nullable;

/** A box, or the part of it that is on the line. */
final class LinePart {
  final Box box;
  BaselineGroup group;

  /** How far its baseline is below that of the group. */
  double drop;

  /** How far it reaches from its baseline, with its leading or its margins. */
  double above;

  double below;
  double left = Double.POSITIVE_INFINITY;
  double right = Double.NEGATIVE_INFINITY;

  /** The offsets of the relatively positioned inline boxes that it is, or is in. */
  double dx;

  double dy;
  @Nullable Piece first;
  int to;

  LinePart(Box box, BaselineGroup group) {
    this.box = box;
    this.group = group;
  }

  void cover(double from, double until) {
    left = Math.min(left, from);
    right = Math.max(right, until);
  }

  /** Makes the line tall enough for this part. */
  void count() {
    group.above = Math.max(group.above, above - drop);
    group.below = Math.max(group.below, below + drop);
  }
}
