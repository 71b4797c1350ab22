package dev.pollard.layout.grid;

import dev.pollard.layout.style.GridLine;

/** The tracks from one line up to another. */
record Span(int start, int end) {
  /** The span, moved or cut to lie within the limits of a grid. */
  static Span limited(int start, int end) {
    int from = Math.max(-GridLine.LIMIT, Math.min(start, GridLine.LIMIT - 1));
    return new Span(from, Math.max(from + 1, Math.min(end, GridLine.LIMIT)));
  }

  int count() {
    return end - start;
  }

  Span moved(int by) {
    return new Span(start + by, end + by);
  }
}
