package dev.pollard.html.internal.geometry;

/** A rectangle that script can change. */
public final class DOMRect extends DOMRectReadOnly {
  public DOMRect(double x, double y, double width, double height) {
    super(x, y, width, height);
  }

  public static DOMRect fromRect(DOMRectInit other) {
    return new DOMRect(other.getX(), other.getY(), other.getWidth(), other.getHeight());
  }

  public void setX(double x) {
    this.x = x;
    Watchers.changed(this);
  }

  public void setY(double y) {
    this.y = y;
    Watchers.changed(this);
  }

  public void setWidth(double width) {
    this.width = width;
    Watchers.changed(this);
  }

  public void setHeight(double height) {
    this.height = height;
    Watchers.changed(this);
  }
}
