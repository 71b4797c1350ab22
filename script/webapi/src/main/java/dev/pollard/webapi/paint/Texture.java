package dev.pollard.webapi.paint;

import java.awt.geom.AffineTransform;

/**
 * Paints with a picture.
 *
 * @param toPicture takes a point of the drawing to its place in the picture
 * @param smooth whether the four nearest pixels are mixed
 */
public record Texture(
    Picture picture, AffineTransform toPicture, Beyond sides, Beyond ends, boolean smooth)
    implements Brush {

  /** What lies beyond an edge of the picture. */
  public enum Beyond {
    NOTHING,
    EDGE_COLOR,
    REPETITION;

    long place(double coordinate, int size) {
      long index = (long) Math.floor(coordinate);
      return this == REPETITION
          ? Math.floorMod(index, size)
          : Math.max(0, Math.min(size - 1, index));
    }

    boolean hides(double coordinate, int size) {
      return this == NOTHING && (coordinate < 0 || coordinate >= size);
    }
  }

  @Override
  public int colorAt(double x, double y) {
    Pixels pixels = picture.pixels().get();
    double across =
        (toPicture.getScaleX() * x + toPicture.getShearX() * y + toPicture.getTranslateX())
            * (pixels.width() / picture.width());
    double down =
        (toPicture.getShearY() * x + toPicture.getScaleY() * y + toPicture.getTranslateY())
            * (pixels.height() / picture.height());
    if (sides.hides(across, pixels.width()) || ends.hides(down, pixels.height())) {
      return 0;
    } else if (!smooth) {
      return pixel(pixels, across, down);
    }
    double left = across - 0.5;
    double top = down - 0.5;
    double share = left - Math.floor(left);
    return Argb.mix(
        Argb.mix(pixel(pixels, left, top), pixel(pixels, left + 1, top), share),
        Argb.mix(pixel(pixels, left, top + 1), pixel(pixels, left + 1, top + 1), share),
        top - Math.floor(top));
  }

  @Override
  public long weight() {
    return (long) (4 * picture.width() * picture.height());
  }

  private int pixel(Pixels pixels, double x, double y) {
    return pixels.at(sides.place(x, pixels.width()), ends.place(y, pixels.height()));
  }
}
