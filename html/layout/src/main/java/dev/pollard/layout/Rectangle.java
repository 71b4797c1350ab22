package dev.pollard.layout;

import dev.pollard.html.internal.layout.Rect;
import dev.pollard.html.internal.microsyntax.Numbers;
import org.jspecify.annotations.Nullable;

/** A rectangle in CSS pixels. Immutable. */
public final class Rectangle {
  private final Rect rect;

  /** A rectangle from its top left corner and its size. */
  public Rectangle(double x, double y, double width, double height) {
    rect = new Rect(x + 0.0, y + 0.0, width + 0.0, height + 0.0);
  }

  static Rectangle of(Rect rect) {
    return new Rectangle(rect.x(), rect.y(), rect.width(), rect.height());
  }

  /** The left edge. */
  public double getX() {
    return rect.x();
  }

  /** The top edge. */
  public double getY() {
    return rect.y();
  }

  /** The distance from the left edge to the right. */
  public double getWidth() {
    return rect.width();
  }

  /** The distance from the top edge to the bottom. */
  public double getHeight() {
    return rect.height();
  }

  /** The right edge. */
  public double getRight() {
    return rect.right();
  }

  /** The bottom edge. */
  public double getBottom() {
    return rect.bottom();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rectangle that && rect.equals(that.rect);
  }

  @Override
  public int hashCode() {
    return rect.hashCode();
  }

  /** For example {@code 300x40 at (8, 8)}. */
  @Override
  public String toString() {
    return Numbers.toString(getWidth())
        + "x"
        + Numbers.toString(getHeight())
        + " at ("
        + Numbers.toString(getX())
        + ", "
        + Numbers.toString(getY())
        + ")";
  }
}
