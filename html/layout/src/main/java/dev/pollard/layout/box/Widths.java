package dev.pollard.layout.box;

import dev.pollard.layout.style.Pixels;

/**
 * The <a href="https://drafts.csswg.org/css-sizing-3/#intrinsic-sizes">min-content and
 * max-content</a> widths.
 */
public record Widths(double min, double max) {
  public static final Widths ZERO = new Widths(0, 0);

  public static Widths of(double width) {
    return new Widths(width, width);
  }

  public Widths plus(double extra) {
    return extra == 0 ? this : new Widths(min + extra, max + extra);
  }

  /** The widths of this above the other. */
  public Widths stackedWith(Widths other) {
    return new Widths(Math.max(min, other.min), Math.max(max, other.max));
  }

  /** The fit-content width in so much room. */
  public double fit(double room) {
    return Pixels.clamp(room, min, max);
  }
}
