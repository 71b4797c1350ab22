package dev.pollard.dom.internal.range;

import dev.pollard.dom.Range;
import dev.pollard.webidl.internal.SparseField;

/** A selection, as its range sees it. */
@FunctionalInterface
public interface RangeOwner {
  SparseField<Range, RangeOwner> OF_RANGE = new SparseField<>();

  /** A method of the range has moved an end of it. */
  void rangeMoved();

  static void notify(Range range) {
    RangeOwner owner = OF_RANGE.get(range);
    if (owner != null) {
      owner.rangeMoved();
    }
  }
}
