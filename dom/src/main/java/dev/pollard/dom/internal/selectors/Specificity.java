package dev.pollard.dom.internal.selectors;

/** Specificities as ints that compare as they should: ten bits for each of the three counts. */
final class Specificity {
  static final int TYPE = 1;
  static final int CLASS = 1 << 10;
  static final int ID = 1 << 20;
  private static final int MOST = CLASS - 1;

  private Specificity() {}

  /** The sum, in which no count carries over into the next. */
  static int add(int a, int b) {
    int sum = 0;
    for (int shift = 0; shift <= 20; shift += 10) {
      sum |= Math.min(MOST, ((a >> shift) & MOST) + ((b >> shift) & MOST)) << shift;
    }
    return sum;
  }
}
