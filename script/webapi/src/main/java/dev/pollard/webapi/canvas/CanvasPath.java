package dev.pollard.webapi.canvas;

import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;

/** <a href="https://html.spec.whatwg.org/#building-paths">Builds a path</a>. */
public abstract class CanvasPath extends PlatformObject {
  private static final double QUARTER_TURN = Math.PI / 2;
  private static final double FULL_TURN = 2 * Math.PI;
  private static final int BYTES_PER_POINT = 17;

  /** The points, each moved by the transform that held when it was added. */
  final Path2D.Double shape = new Path2D.Double();

  /** About how many bytes a copy of the path takes. */
  long weight;

  /** Whether the last subpath is only a point, which has nothing to close. */
  private boolean justMoved;

  CanvasPath() {}

  /** The transform for points that are added now. */
  abstract AffineTransform placement();

  static boolean areFinite(double... numbers) {
    for (double number : numbers) {
      if (!Double.isFinite(number)) {
        return false;
      }
    }
    return true;
  }

  public void closePath() {
    if (shape.getCurrentPoint() != null && !justMoved) {
      shape.closePath();
    }
  }

  public void moveTo(double x, double y) {
    if (areFinite(x, y)) {
      double[] p = place(x, y);
      shape.moveTo(p[0], p[1]);
      justMoved = true;
    }
  }

  public void lineTo(double x, double y) {
    if (areFinite(x, y) && !startSubpath(x, y)) {
      double[] p = place(x, y);
      if (leavesCurrentPoint(p)) {
        shape.lineTo(p[0], p[1]);
      }
    }
  }

  public void quadraticCurveTo(double x1, double y1, double x, double y) {
    if (areFinite(x1, y1, x, y)) {
      startSubpath(x1, y1);
      double[] p = place(x1, y1, x, y);
      if (leavesCurrentPoint(p)) {
        shape.quadTo(p[0], p[1], p[2], p[3]);
      }
    }
  }

  public void bezierCurveTo(double x1, double y1, double x2, double y2, double x, double y) {
    if (areFinite(x1, y1, x2, y2, x, y)) {
      startSubpath(x1, y1);
      double[] p = place(x1, y1, x2, y2, x, y);
      if (leavesCurrentPoint(p)) {
        shape.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
      }
    }
  }

  public void arcTo(double x1, double y1, double x2, double y2, double radius) {
    if (!areFinite(x1, y1, x2, y2, radius)) {
      return;
    }
    startSubpath(x1, y1);
    requireRadius("arcTo", radius);
    AffineTransform inverse = Transforms.inverse(placement());
    if (inverse == null) {
      return;
    }
    Point2D from = inverse.transform(shape.getCurrentPoint(), null);
    double arriving = Math.atan2(y1 - from.getY(), x1 - from.getX());
    double turn = Math.IEEEremainder(Math.atan2(y2 - y1, x2 - x1) - arriving, FULL_TURN);
    if (radius == 0
        || from.distance(x1, y1) < 1e-9
        || (x1 == x2 && y1 == y2)
        || Math.abs(Math.sin(turn)) < 1e-9) {
      lineTo(x1, y1);
      return;
    }
    // The arc touches the first line this far before the corner.
    double setback = radius * Math.abs(Math.tan(turn / 2));
    double start = arriving - Math.copySign(QUARTER_TURN, turn);
    double centerX = x1 - setback * Math.cos(arriving) - radius * Math.cos(start);
    double centerY = y1 - setback * Math.sin(arriving) - radius * Math.sin(start);
    addArc(new AffineTransform(radius, 0, 0, radius, centerX, centerY), start, turn);
  }

  public void rect(double x, double y, double width, double height) {
    if (areFinite(x, y, width, height)) {
      moveTo(x, y);
      lineTo(x + width, y);
      lineTo(x + width, y + height);
      lineTo(x, y + height);
      closePath();
    }
  }

  public void roundRect(double x, double y, double width, double height, Object radii) {
    List<Point2D> corners =
        areFinite(x, y, width, height) ? CornerRadii.fit(radii, width, height) : null;
    if (corners == null) {
      return;
    }
    moveTo(x + corners.get(0).getX(), y);
    for (int turns = 1; turns <= 4; turns++) {
      Point2D radius = corners.get(turns % 4);
      double centerX = turns <= 2 ? x + width - radius.getX() : x + radius.getX();
      double centerY = turns == 2 || turns == 3 ? y + height - radius.getY() : y + radius.getY();
      addArc(
          new AffineTransform(radius.getX(), 0, 0, radius.getY(), centerX, centerY),
          (turns - 2) * QUARTER_TURN,
          QUARTER_TURN);
    }
    closePath();
    moveTo(x, y);
  }

  public void arc(double x, double y, double radius, double start, double end, boolean backwards) {
    ellipse(x, y, radius, radius, 0, start, end, backwards);
  }

  public void ellipse(
      double x,
      double y,
      double radiusX,
      double radiusY,
      double rotation,
      double start,
      double end,
      boolean backwards) {
    if (!areFinite(x, y, radiusX, radiusY, rotation, start, end)) {
      return;
    }
    requireRadius("arc", Math.min(radiusX, radiusY));
    AffineTransform ellipse = AffineTransform.getTranslateInstance(x, y);
    ellipse.rotate(rotation);
    ellipse.scale(radiusX, radiusY);
    double ahead = backwards ? start - end : end - start;
    // Going the long way round from an angle to the same angle is a full turn, as in Chromium.
    double sweep = ahead >= 0 ? Math.min(ahead, FULL_TURN) : FULL_TURN + ahead % FULL_TURN;
    addArc(ellipse, start % FULL_TURN, backwards ? -sweep : sweep);
  }

  /** Adds an arc of the unit circle, as the transform maps it, in curves of at most 45 degrees. */
  private void addArc(AffineTransform ellipse, double start, double sweep) {
    double[] p = {Math.cos(start), Math.sin(start)};
    ellipse.transform(p, 0, p, 0, 1);
    lineTo(p[0], p[1]);
    int curves = (int) Math.ceil(Math.abs(sweep) / (QUARTER_TURN / 2));
    double handle = 4.0 / 3 * Math.tan(sweep / curves / 4);
    for (int i = 0; i < curves; i++) {
      double cos = Math.cos(start + sweep * i / curves);
      double sin = Math.sin(start + sweep * i / curves);
      double endCos = Math.cos(start + sweep * (i + 1) / curves);
      double endSin = Math.sin(start + sweep * (i + 1) / curves);
      double[] c = {
        cos - handle * sin,
        sin + handle * cos,
        endCos + handle * endSin,
        endSin - handle * endCos,
        endCos,
        endSin
      };
      ellipse.transform(c, 0, c, 0, 3);
      bezierCurveTo(c[0], c[1], c[2], c[3], c[4], c[5]);
    }
  }

  /** Starts the path at a point if it is empty, and says whether it was. */
  private boolean startSubpath(double x, double y) {
    boolean empty = shape.getCurrentPoint() == null;
    if (empty) {
      moveTo(x, y);
    }
    return empty;
  }

  /** Whether a piece gets anywhere. One that does not is left out, since it would get caps. */
  private boolean leavesCurrentPoint(double[] points) {
    Point2D current = shape.getCurrentPoint();
    for (int i = 0; i < points.length; i += 2) {
      if (current.distanceSq(points[i], points[i + 1]) > 1e-18) {
        justMoved = false;
        return true;
      }
    }
    return false;
  }

  private double[] place(double... points) {
    placement().transform(points, 0, points, 0, points.length / 2);
    weight += BYTES_PER_POINT * (points.length / 2L);
    return points;
  }

  static void requireRadius(String operation, double radius) {
    if (radius < 0) {
      throw new DOMException(
          operation + ": the radius " + radius + " is negative", DOMException.INDEX_SIZE_ERROR);
    }
  }
}
