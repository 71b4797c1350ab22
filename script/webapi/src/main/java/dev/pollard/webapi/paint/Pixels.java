package dev.pollard.webapi.paint;

/**
 * A grid of colours.
 *
 * @param argb row after row, with premultiplied alpha
 */
@SuppressWarnings("ArrayRecordComponent") // The array is large, and nobody compares it.
public record Pixels(int width, int height, int[] argb) {
  public static final int MAX_SIDE = 65_535;

  /** As many as 4096 by 4096, which take 64 MB. */
  public static final int MAX_COUNT = 1 << 24;

  /** Transparent pixels. */
  public static Pixels blank(int width, int height) {
    return new Pixels(width, height, new int[width * height]);
  }

  /** Whether a grid of this size has any pixels, and no more than the limits allow. */
  public static boolean fit(long width, long height) {
    return Math.min(width, height) > 0
        && Math.max(width, height) <= MAX_SIDE
        && width * height <= MAX_COUNT;
  }

  /** The colour at a place, which is transparent outside the grid. */
  public int at(long x, long y) {
    return x < 0 || y < 0 || x >= width || y >= height ? 0 : argb[(int) (y * width + x)];
  }
}
