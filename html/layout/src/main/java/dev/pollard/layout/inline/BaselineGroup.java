package dev.pollard.layout.inline;

/**
 * Boxes that hang on one baseline: the line's own, or that of a box aligned to its top or bottom.
 */
final class BaselineGroup {
  final String align;
  double above = Double.NEGATIVE_INFINITY;
  double below = Double.NEGATIVE_INFINITY;

  BaselineGroup(String align) {
    this.align = align;
  }

  double height() {
    return Math.max(0, above + below);
  }

  /** The distance of the baseline from the top of a line. */
  double baseline(double lineHeight) {
    if (Double.isInfinite(above)) {
      return 0;
    }
    return align.equals("bottom") ? lineHeight - below : above;
  }
}
