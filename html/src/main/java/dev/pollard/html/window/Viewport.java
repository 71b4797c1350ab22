package dev.pollard.html.window;

/**
 * The size that a window claims to have. Media queries, {@code innerWidth} and {@code screen}
 * follow it; nothing is laid out.
 *
 * @param width in CSS pixels
 * @param height in CSS pixels
 * @param pixelRatio device pixels for each CSS pixel
 */
public record Viewport(int width, int height, double pixelRatio) {
  /** 1024 by 768. */
  public static final Viewport DEFAULT = new Viewport(1024, 768);

  /** Refuses a negative size, and a ratio that is not a positive number. */
  public Viewport {
    if (width < 0 || height < 0) {
      throw new IllegalArgumentException("Viewport: " + width + " by " + height + " is negative");
    }
    if (pixelRatio <= 0 || !Double.isFinite(pixelRatio)) {
      throw new IllegalArgumentException(
          "Viewport: the pixel ratio " + pixelRatio + " is not a positive number");
    }
  }

  /** A viewport with a pixel ratio of 1. */
  public Viewport(int width, int height) {
    this(width, height, 1);
  }
}
