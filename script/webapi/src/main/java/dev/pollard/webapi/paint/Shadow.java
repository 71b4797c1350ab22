package dev.pollard.webapi.paint;

import org.jspecify.annotations.Nullable;

/**
 * A drawing's <a href="https://html.spec.whatwg.org/#when-shadows-are-drawn">shadow</a>.
 *
 * @param color premultiplied
 */
public record Shadow(int color, double offsetX, double offsetY, double blur) {
  /** The widest blur. It bounds the margin that has to be painted around the bitmap. */
  private static final double MAX_BLUR = 256;

  /** The shadow that these settings cast, or null if they cast none. */
  public static @Nullable Shadow of(int color, double offsetX, double offsetY, double blur) {
    boolean casts = color != 0 && (offsetX != 0 || offsetY != 0 || blur != 0);
    return casts ? new Shadow(color, offsetX, offsetY, Math.min(blur, MAX_BLUR)) : null;
  }

  /** How many pixels the blur spreads a shape by. */
  int reach() {
    return radius(0) + radius(1) + radius(2);
  }

  /** Blurs a silhouette. Three box blurs in each direction come close to a Gaussian one. */
  Mask blur(Mask silhouette, Runnable checkpoint) {
    Mask blurred = new Mask(silhouette.region.grownBy(reach()));
    Region region = blurred.region;
    for (int y = region.y(); y < region.bottom(); y++) {
      for (int x = region.x(); x < region.right(); x++) {
        blurred.set(x, y, silhouette.at(x, y));
      }
    }
    for (int pass = 0; pass < 3; pass++) {
      checkpoint.run();
      for (int y = 0; y < region.height(); y++) {
        average(blurred.coverage, y * region.width(), 1, region.width(), radius(pass));
      }
      for (int x = 0; x < region.width(); x++) {
        average(blurred.coverage, x, region.width(), region.height(), radius(pass));
      }
    }
    return blurred;
  }

  /** Together the passes have a standard deviation of about half the blur. */
  private int radius(int pass) {
    double ideal = (Math.sqrt(blur * blur + 1) - 1) / 2;
    return (int) (ideal + (2.5 - pass) / 3);
  }

  /** Replaces each value of a row or a column with the mean of those within the radius. */
  private static void average(byte[] values, int start, int stride, int count, int radius) {
    int[] sums = new int[count + 1];
    for (int i = 0; i < count; i++) {
      sums[i + 1] = sums[i] + (values[start + i * stride] & 255);
    }
    for (int i = 0; i < count; i++) {
      int sum = sums[Math.min(count, i + radius + 1)] - sums[Math.max(0, i - radius)];
      values[start + i * stride] = (byte) ((sum + radius) / (2 * radius + 1));
    }
  }
}
