package dev.pollard.layout.table;

import dev.pollard.layout.style.Pixels;

/**
 * What the cells of a column <a
 * href="https://drafts.csswg.org/css-tables-3/#computing-column-measures">ask of its width</a>.
 */
final class Column {
  double min;
  double max;

  /** The share of the table's width, from 0 to 100, or unknown. */
  double percent = Pixels.UNKNOWN;

  /** Whether a style gives the column a width in pixels. */
  boolean constrained;

  /**
   * Whether a cell starts here. A column that none does, and that has no width, takes no spacing.
   */
  boolean occupied;

  boolean hasPercent() {
    return Pixels.isKnown(percent);
  }

  boolean isAuto() {
    return !hasPercent() && !constrained;
  }

  boolean isFixed() {
    return !hasPercent() && constrained;
  }

  boolean exists() {
    return occupied || max > 0 || percent > 0;
  }

  /**
   * Takes in one more cell or column element. A width in pixels overrides what mere content asks.
   */
  void merge(Column other) {
    min = Math.max(min, other.min);
    if (constrained == other.constrained) {
      max = Math.max(max, other.max);
    } else if (other.constrained) {
      max = other.max;
    }
    max = Math.max(max, min);
    percent = other.percent > percent || !hasPercent() ? other.percent : percent;
    constrained |= other.constrained;
    occupied |= other.occupied;
  }
}
