package dev.pollard.html.window;

import dev.pollard.html.internal.css.cascade.Display;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The size of a window. Layout, media queries, {@code innerWidth} and {@code screen} follow it.
 * Immutable.
 */
public final class Viewport implements Serializable {
  private static final long serialVersionUID = 1L;

  /** 1024 by 768. */
  public static final Viewport DEFAULT =
      new Viewport(Display.DEFAULT_WIDTH, Display.DEFAULT_HEIGHT);

  private final int width;
  private final int height;
  private final double pixelRatio;

  /** A viewport with a pixel ratio of 1. */
  public Viewport(int width, int height) {
    this(width, height, 1);
  }

  /** Refuses a negative size, and a ratio that is not a positive number. */
  public Viewport(int width, int height, double pixelRatio) {
    if (width < 0 || height < 0) {
      throw new IllegalArgumentException("Viewport: " + width + " by " + height + " is negative");
    }
    if (pixelRatio <= 0 || !Double.isFinite(pixelRatio)) {
      throw new IllegalArgumentException(
          "Viewport: the pixel ratio " + pixelRatio + " is not a positive number");
    }
    this.width = width;
    this.height = height;
    this.pixelRatio = pixelRatio;
  }

  /** The width in CSS pixels. */
  public int getWidth() {
    return width;
  }

  /** The height in CSS pixels. */
  public int getHeight() {
    return height;
  }

  /** How many device pixels there are to each CSS pixel. */
  public double getPixelRatio() {
    return pixelRatio;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Viewport that
        && width == that.width
        && height == that.height
        && pixelRatio == that.pixelRatio;
  }

  @Override
  public int hashCode() {
    return Objects.hash(width, height, pixelRatio);
  }

  @Override
  public String toString() {
    return width + "x" + height + "@" + pixelRatio;
  }
}
