package dev.pollard.webapi.paint;

import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * Colours that change along a line, between two circles or around a point.
 *
 * @param position the offset that a point has among the stops, or NaN where nothing is painted
 * @param stops sorted by offset
 */
public record Gradient(DoubleBinaryOperator position, List<Stop> stops) implements Brush {

  /** A colour, not premultiplied, at an offset from 0 to 1. */
  public record Stop(double offset, int color) {}

  /** A circle at one end of a radial gradient. */
  public record Circle(double x, double y, double radius) {}

  public static DoubleBinaryOperator linear(double x0, double y0, double x1, double y1) {
    double dx = x1 - x0;
    double dy = y1 - y0;
    return (x, y) -> ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy);
  }

  /**
   * A point takes the offset of the last circle that passes through it, among the circles that the
   * two given ones <a
   * href="https://html.spec.whatwg.org/#dom-context-2d-createradialgradient">sweep out</a>. That
   * offset is a root of a quadratic equation.
   */
  public static DoubleBinaryOperator radial(Circle from, Circle to) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double growth = to.radius() - from.radius();
    double a = dx * dx + dy * dy - growth * growth;
    return (x, y) -> {
      double px = x - from.x();
      double py = y - from.y();
      double b = px * dx + py * dy + from.radius() * growth;
      double c = px * px + py * py - from.radius() * from.radius();
      double root = Math.copySign(Math.sqrt(b * b - a * c), a);
      double last = a == 0 ? c / (2 * b) : (b + root) / a;
      double offset = from.radius() + last * growth >= 0 || a == 0 ? last : (b - root) / a;
      return Double.isFinite(offset) && from.radius() + offset * growth >= 0 ? offset : Double.NaN;
    };
  }

  public static DoubleBinaryOperator conic(double startAngle, double centerX, double centerY) {
    return (x, y) -> {
      double turns = (Math.atan2(y - centerY, x - centerX) - startAngle) / (2 * Math.PI);
      return turns - Math.floor(turns);
    };
  }

  @Override
  public int colorAt(double x, double y) {
    double offset = position.applyAsDouble(x, y);
    if (Double.isNaN(offset) || stops.isEmpty()) {
      return 0;
    }
    int passed = countUpTo(offset);
    Stop before = stops.get(Math.max(0, passed - 1));
    Stop after = stops.get(Math.min(stops.size() - 1, passed));
    double span = after.offset() - before.offset();
    double share = span == 0 ? 0 : (offset - before.offset()) / span;
    return Argb.premultiply(Argb.mix(before.color(), after.color(), share));
  }

  @Override
  public long weight() {
    return 8L * stops.size();
  }

  private int countUpTo(double offset) {
    int low = 0;
    int high = stops.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (stops.get(middle).offset() <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
