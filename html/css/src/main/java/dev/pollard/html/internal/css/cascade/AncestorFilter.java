package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.internal.selectors.ComplexSelector;
import dev.pollard.dom.internal.selectors.Compound;
import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/**
 * A Bloom filter of the names, IDs and classes of an element and its ancestors. Most selectors with
 * a descendant combinator fail for want of one of them, and the filter tells so without a walk.
 */
record AncestorFilter(long a, long b, long c, long d) {
  static final AncestorFilter EMPTY = new AncestorFilter(0, 0, 0, 0);

  /** What the ancestors of every element that matches the selector have. */
  static AncestorFilter neededBy(ComplexSelector selector) {
    AncestorFilter filter = EMPTY;
    for (Compound compound : selector.ancestors()) {
      filter = filter.with(compound.lowerName()).with(compound.id()).with(compound.className());
    }
    return filter;
  }

  AncestorFilter with(SelectorKeys keys) {
    AncestorFilter filter = with(keys.name()).with(keys.id());
    for (String name : keys.classes()) {
      filter = filter.with(name);
    }
    return filter;
  }

  private AncestorFilter with(@Nullable String name) {
    if (name == null) {
      return this;
    }
    // The top byte of a multiplicative hash picks one of the 256 bits.
    int index = (Ascii.toLower(name).hashCode() * 0x9E3779B9) >>> 24;
    long bit = 1L << index;
    int word = index / Long.SIZE;
    return new AncestorFilter(
        word == 0 ? a | bit : a,
        word == 1 ? b | bit : b,
        word == 2 ? c | bit : c,
        word == 3 ? d | bit : d);
  }

  boolean mayHave(AncestorFilter needed) {
    return ((needed.a & ~a) | (needed.b & ~b) | (needed.c & ~c) | (needed.d & ~d)) == 0;
  }
}
