package dev.pollard.webapi.paint;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.List;

/** How lines are <a href="https://html.spec.whatwg.org/#trace-a-path">traced</a>. */
public record Pen(
    double width, String cap, String join, double miterLimit, List<Double> dashes, double offset) {

  /** In the order of the constants of {@link BasicStroke}, as {@link #JOINS} is too. */
  private static final List<String> CAPS = List.of("butt", "round", "square");

  private static final List<String> JOINS = List.of("miter", "round", "bevel");

  /** A line that would have more dashes than this is drawn whole, which bounds the work. */
  private static final int MAX_DASHES = 100_000;

  /** The area that the pen covers as it follows the path. */
  public Shape trace(Shape path) {
    double period = dashes.stream().mapToDouble(Double::doubleValue).sum();
    boolean dashed =
        (float) period > 0
            && Float.isFinite((float) period)
            && lengthOf(path) / period * dashes.size() <= MAX_DASHES;
    return new BasicStroke(
            (float) width,
            CAPS.indexOf(cap),
            JOINS.indexOf(join),
            (float) Math.max(1, miterLimit),
            dashed ? dashLengths() : null,
            dashed ? (float) ((offset % period + period) % period) : 0)
        .createStrokedShape(path);
  }

  private float[] dashLengths() {
    float[] lengths = new float[dashes.size()];
    for (int i = 0; i < lengths.length; i++) {
      lengths[i] = dashes.get(i).floatValue();
    }
    return lengths;
  }

  private static double lengthOf(Shape path) {
    double length = 0;
    double[] point = new double[6];
    Point2D start = new Point2D.Double();
    Point2D last = start;
    for (PathIterator each = path.getPathIterator(null, 1); !each.isDone(); each.next()) {
      int kind = each.currentSegment(point);
      Point2D next =
          kind == PathIterator.SEG_CLOSE ? start : new Point2D.Double(point[0], point[1]);
      if (kind == PathIterator.SEG_MOVETO) {
        start = next;
      } else {
        length += last.distance(next);
      }
      last = next;
    }
    return length;
  }
}
