package dev.pollard.layout.font;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntMap;

/**
 * The metrics of one style of one typeface, in the units of its design. It never changes once made.
 *
 * @param advances by code point; -1 where the face has no glyph
 * @param kerning by {@link #pair}
 */
public record Face(Dimensions dimensions, Int2IntMap advances, Long2IntMap kerning) {
  /**
   * The measures of the face as a whole.
   *
   * @param descent positive below the baseline
   * @param maxWidth the width of a box that holds any glyph
   */
  public record Dimensions(
      int unitsPerEm,
      int ascent,
      int descent,
      int lineGap,
      int xHeight,
      int averageWidth,
      int maxWidth) {}

  public Face {
    advances.defaultReturnValue(-1);
  }

  /** The key of two neighbouring code points in {@link #kerning}. */
  static long pair(int left, int right) {
    return (long) left << 32 | right;
  }
}
