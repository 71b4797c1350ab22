package dev.pollard.webapi.paint;

import java.awt.geom.Rectangle2D;

/** A rectangle of whole pixels. */
public record Region(int x, int y, int width, int height) {

  int right() {
    return x + width;
  }

  int bottom() {
    return y + height;
  }

  /** The part of this region that a rectangle touches. */
  Region touchedBy(Rectangle2D box) {
    int left = within(Math.floor(box.getMinX()), x, right());
    int top = within(Math.floor(box.getMinY()), y, bottom());
    return new Region(
        left,
        top,
        within(Math.ceil(box.getMaxX()), left, right()) - left,
        within(Math.ceil(box.getMaxY()), top, bottom()) - top);
  }

  Region intersection(Region other) {
    return touchedBy(new Rectangle2D.Double(other.x, other.y, other.width, other.height));
  }

  Region grownBy(int margin) {
    return new Region(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  private static int within(double value, int min, int max) {
    return Math.max(min, Math.min(max, (int) value));
  }
}
