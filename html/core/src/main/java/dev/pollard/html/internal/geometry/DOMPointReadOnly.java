package dev.pollard.html.internal.geometry;

import dev.pollard.webidl.internal.PlatformObject;

/** A <a href="https://drafts.fxtf.org/geometry/#DOMPoint">point</a> that script cannot change. */
public class DOMPointReadOnly extends PlatformObject {
  static final String AXES = "xyzw";

  final double[] coordinates;

  public DOMPointReadOnly(double x, double y, double z, double w) {
    coordinates = new double[] {x, y, z, w};
  }

  public static DOMPointReadOnly fromPoint(DOMPointInit other) {
    return new DOMPointReadOnly(other.getX(), other.getY(), other.getZ(), other.getW());
  }

  public static double get(DOMPointReadOnly point, String axis) {
    return point.coordinates[AXES.indexOf(axis)];
  }

  public DOMPoint matrixTransform(Object matrix) {
    double[] moved = DOMMatrixReadOnly.valueOf(matrix).apply(coordinates);
    return new DOMPoint(moved[0], moved[1], moved[2], moved[3]);
  }
}
