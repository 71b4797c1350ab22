package dev.pollard.layout.box;

import dev.pollard.html.internal.layout.Rect;

/**
 * Where an absolute box would have been in its parent's layout: a point, and the point of the
 * margin box that goes there, as shares of its width and height.
 */
public record StaticPosition(double x, double y, double shareX, double shareY) {
  public static final StaticPosition ORIGIN = new StaticPosition(0, 0, 0, 0);

  /** The position of a box that is aligned in an area. */
  public static StaticPosition in(Rect area, double shareX, double shareY) {
    return new StaticPosition(
        area.x() + area.width() * shareX, area.y() + area.height() * shareY, shareX, shareY);
  }
}
