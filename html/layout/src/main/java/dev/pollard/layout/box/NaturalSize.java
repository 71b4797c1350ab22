package dev.pollard.layout.box;

import dev.pollard.layout.style.Pixels;

/**
 * The size that replaced content has by itself. Any part of it may be unknown.
 *
 * @param ratio width over height
 */
public record NaturalSize(double width, double height, double ratio) {
  public static final NaturalSize NONE = fixed(Pixels.UNKNOWN, Pixels.UNKNOWN);

  /** A size that does not keep its shape when it is stretched. */
  public static NaturalSize fixed(double width, double height) {
    return new NaturalSize(width, height, Pixels.UNKNOWN);
  }

  public static NaturalSize picture(double width, double height) {
    return new NaturalSize(
        width, height, width > 0 && height > 0 ? width / height : Pixels.UNKNOWN);
  }

  /** Whether the content has a shape and no size, so that it takes the width that is there. */
  boolean isShapeOnly() {
    return Pixels.isKnown(ratio) && !Pixels.isKnown(width) && !Pixels.isKnown(height);
  }
}
