package dev.pollard.webapi.canvas;

import dev.pollard.html.internal.geometry.DOMPointInit;
import dev.pollard.webidl.RangeError;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The radii of a <a href="https://html.spec.whatwg.org/#dom-context-2d-roundrect">rounded
 * rectangle</a>.
 */
final class CornerRadii {
  private CornerRadii() {}

  /**
   * The four corners' radii, starting at the rectangle's origin. They are shrunk to fit, and have
   * the signs of the width and the height. Null if one is not finite.
   */
  static @Nullable List<Point2D> fit(Object radii, double width, double height) {
    List<?> given = radii instanceof List<?> list ? list : List.of(radii);
    if (given.isEmpty() || given.size() > 4) {
      throw new RangeError("roundRect: there are " + given.size() + " radii, not 1 to 4");
    }
    List<Point2D> corners = new ArrayList<>();
    for (Object each : given) {
      Point2D radius =
          each instanceof DOMPointInit point
              ? new Point2D.Double(point.getX(), point.getY())
              : new Point2D.Double((Double) each, (Double) each);
      if (!CanvasPath.areFinite(radius.getX(), radius.getY())) {
        return null;
      } else if (radius.getX() < 0 || radius.getY() < 0) {
        throw new RangeError("roundRect: a radius is negative");
      }
      corners.add(radius);
    }
    // As in CSS, a corner that is left out is like the opposite one.
    while (corners.size() < 4) {
      corners.add(corners.get(Math.max(0, corners.size() - 2)));
    }
    double across =
        Math.max(
            corners.get(0).getX() + corners.get(1).getX(),
            corners.get(2).getX() + corners.get(3).getX());
    double down =
        Math.max(
            corners.get(0).getY() + corners.get(3).getY(),
            corners.get(1).getY() + corners.get(2).getY());
    double scale = Math.min(share(width, across), share(height, down));
    AffineTransform fitting =
        AffineTransform.getScaleInstance(Math.copySign(scale, width), Math.copySign(scale, height));
    return corners.stream().map(radius -> fitting.transform(radius, null)).toList();
  }

  private static double share(double side, double wanted) {
    return wanted > Math.abs(side) ? Math.abs(side) / wanted : 1;
  }
}
