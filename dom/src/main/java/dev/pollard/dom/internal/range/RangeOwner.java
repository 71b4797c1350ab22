package dev.pollard.dom.internal.range;

import dev.pollard.dom.Range;
import dev.pollard.webidl.internal.Slot;

/** A selection, as its range sees it. */
@FunctionalInterface
public interface RangeOwner {
  Slot<RangeOwner> OF_RANGE = new Slot<>();

  /** A method of the range has moved an end of it. */
  void rangeMoved();

  static void notify(Range range) {
    RangeOwner owner = OF_RANGE.get(range);
    if (owner != null) {
      owner.rangeMoved();
    }
  }
}
