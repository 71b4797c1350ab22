package dev.pollard.layout.grid;

import dev.pollard.layout.style.Length;
import dev.pollard.layout.style.Pixels;

/** A row or a column, in the course of its sizing. */
final class Track {
  /** A percentage of an unknown size counts as {@code auto} in these. */
  final Length.Type min;

  final Length.Type max;
  final double flex;

  /** The argument of {@code fit-content()}, or unlimited. */
  final double fitLimit;

  /** Whether this is an empty repetition of {@code auto-fit}, which has neither size nor gap. */
  final boolean collapsed;

  double base;

  /** How far the track may grow. */
  double limit;

  /** Whether the limit has just become finite, and so does not yet hold the track back. */
  boolean growsFreely;

  /** The most that any item of the present group adds, and what the present item adds. */
  double planned;

  double increase;

  /** The distance from the start of the content box. */
  double offset;

  Track(TrackSize size, double room, boolean collapsed) {
    this.collapsed = collapsed;
    double least = collapsed ? 0 : size.min().resolve(room);
    double most = collapsed ? 0 : size.max().resolve(room);
    min = typeOf(size.min(), least);
    max = typeOf(size.max(), most);
    flex = collapsed ? Pixels.UNKNOWN : size.flex();
    fitLimit = Pixels.or(size.fitContent().resolve(room), Pixels.UNLIMITED);
    base = Math.max(0, Pixels.or(least, 0));
    limit = Math.max(base, Pixels.or(most, Pixels.UNLIMITED));
  }

  private static Length.Type typeOf(Length length, double resolved) {
    if (Pixels.isKnown(resolved)) {
      return Length.Type.FIXED;
    }
    return length.hasPercentage() ? Length.Type.AUTO : length.type;
  }

  boolean isFlexible() {
    return Pixels.isKnown(flex);
  }

  boolean hasIntrinsicMin() {
    return min != Length.Type.FIXED;
  }

  boolean hasIntrinsicMax() {
    return max != Length.Type.FIXED && !isFlexible();
  }

  boolean hasMaxContentMax() {
    return hasIntrinsicMax() && max != Length.Type.MIN_CONTENT;
  }
}
