package dev.pollard.html.internal.geometry;

/** A <a href="https://drafts.fxtf.org/geometry/#dompoint">point</a> that script can change. */
public final class DOMPoint extends DOMPointReadOnly {
  public DOMPoint(double x, double y, double z, double w) {
    super(x, y, z, w);
  }

  public static DOMPoint fromPoint(DOMPointInit other) {
    return new DOMPoint(other.getX(), other.getY(), other.getZ(), other.getW());
  }

  public static void set(DOMPoint point, String axis, double value) {
    point.coordinates[AXES.indexOf(axis)] = value;
    Watchers.changed(point);
  }
}
