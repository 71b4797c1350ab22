package dev.pollard.html.internal.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A shape's outline as short straight pieces, which is near enough to measure it. */
final class Polyline {
  private static final int PIECES_PER_CURVE = 128;

  /** A place on the outline, and how far along it lies. */
  record Point(double x, double y, double distance) {}

  private final List<Point> points = new ArrayList<>();

  Point end() {
    return points.isEmpty() ? new Point(0, 0, 0) : points.get(points.size() - 1);
  }

  List<Point> points() {
    return points;
  }

  boolean isEmpty() {
    return points.isEmpty();
  }

  void moveTo(double x, double y) {
    points.add(new Point(x, y, end().distance()));
  }

  void lineTo(double x, double y) {
    Point from = end();
    points.add(new Point(x, y, from.distance() + Math.hypot(x - from.x(), y - from.y())));
  }

  /** A cubic Bézier curve. */
  void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
    Point from = end();
    trace(t -> bezier(t, from.x(), x1, x2, x), t -> bezier(t, from.y(), y1, y2, y));
  }

  /** An <a href="https://www.w3.org/TR/SVG2/implnote.html#ArcImplementationNotes">arc</a>. */
  void arcTo(
      double rx, double ry, double degrees, boolean large, boolean sweep, double x, double y) {
    Point from = end();
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    // Half the chord, in the space where the ellipse is the unit circle.
    double u = (cos * (x - from.x()) + sin * (y - from.y())) / (2 * rx);
    double v = (cos * (y - from.y()) - sin * (x - from.x())) / (2 * ry);
    double half = Math.hypot(u, v);
    if (half == 0 || !Double.isFinite(half)) {
      lineTo(x, y);
      return;
    }
    double growth = Math.max(1, half);
    double small = 2 * Math.asin(half / growth);
    double turn = (large ? 2 * Math.PI - small : small) * (sweep ? 1 : -1);
    double start = Math.atan2(v, u) - turn / 2 - Math.copySign(Math.PI / 2, turn);
    DoubleUnaryOperator along = t -> rx * growth * (Math.cos(start + t * turn) - Math.cos(start));
    DoubleUnaryOperator across = t -> ry * growth * (Math.sin(start + t * turn) - Math.sin(start));
    trace(
        t -> from.x() + cos * along.applyAsDouble(t) - sin * across.applyAsDouble(t),
        t -> from.y() + sin * along.applyAsDouble(t) + cos * across.applyAsDouble(t));
  }

  /** The point at a distance, or the nearer end if there is none. The line must not be empty. */
  Point at(double distance) {
    Point before = points.get(0);
    for (Point after : points) {
      if (after.distance() >= distance && after.distance() > before.distance()) {
        double share =
            Math.max(0, distance - before.distance()) / (after.distance() - before.distance());
        return new Point(
            before.x() + share * (after.x() - before.x()),
            before.y() + share * (after.y() - before.y()),
            distance);
      }
      before = after;
    }
    return before;
  }

  private void trace(DoubleUnaryOperator x, DoubleUnaryOperator y) {
    for (int i = 1; i <= PIECES_PER_CURVE; i++) {
      double t = (double) i / PIECES_PER_CURVE;
      lineTo(x.applyAsDouble(t), y.applyAsDouble(t));
    }
  }

  private static double bezier(double t, double a, double b, double c, double d) {
    double s = 1 - t;
    return s * s * s * a + 3 * s * s * t * b + 3 * s * t * t * c + t * t * t * d;
  }
}
