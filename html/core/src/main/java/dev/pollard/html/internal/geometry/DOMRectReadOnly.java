package dev.pollard.html.internal.geometry;

import dev.pollard.webidl.internal.PlatformObject;

/**
 * A <a href="https://drafts.fxtf.org/geometry/#DOMRect">rectangle</a> that script cannot change.
 */
public class DOMRectReadOnly extends PlatformObject {
  double x;
  double y;
  double width;
  double height;

  public DOMRectReadOnly(double x, double y, double width, double height) {
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
  }

  public static DOMRectReadOnly fromRect(DOMRectInit other) {
    return new DOMRectReadOnly(other.getX(), other.getY(), other.getWidth(), other.getHeight());
  }

  public double getX() {
    return x;
  }

  public double getY() {
    return y;
  }

  public double getWidth() {
    return width;
  }

  public double getHeight() {
    return height;
  }

  public double getTop() {
    return Math.min(y, y + height);
  }

  public double getRight() {
    return Math.max(x, x + width);
  }

  public double getBottom() {
    return Math.max(y, y + height);
  }

  public double getLeft() {
    return Math.min(x, x + width);
  }
}
