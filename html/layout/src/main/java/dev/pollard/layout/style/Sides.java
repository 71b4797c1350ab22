package dev.pollard.layout.style;

import dev.pollard.html.internal.layout.Rect;
import java.util.function.ToDoubleFunction;

/** A number of pixels for each side of a box: its margins, borders or padding. */
public record Sides(double top, double right, double bottom, double left) {
  public static final Sides ZERO = new Sides(0, 0, 0, 0);

  public static Sides of(ToDoubleFunction<Side> value) {
    return new Sides(
        value.applyAsDouble(Side.TOP),
        value.applyAsDouble(Side.RIGHT),
        value.applyAsDouble(Side.BOTTOM),
        value.applyAsDouble(Side.LEFT));
  }

  public double get(Side side) {
    return switch (side) {
      case TOP -> top;
      case RIGHT -> right;
      case BOTTOM -> bottom;
      case LEFT -> left;
    };
  }

  public double start(Axis axis) {
    return axis.pick(left, top);
  }

  public double end(Axis axis) {
    return axis.pick(right, bottom);
  }

  public double sum(Axis axis) {
    return axis.pick(left + right, top + bottom);
  }

  /** These sides, with the two of one axis replaced. */
  public Sides with(Axis axis, double start, double end) {
    return axis == Axis.X ? new Sides(top, end, bottom, start) : new Sides(start, right, end, left);
  }

  public Sides plus(Sides other) {
    return other == ZERO
        ? this
        : new Sides(top + other.top, right + other.right, bottom + other.bottom, left + other.left);
  }

  /** What is left of a rectangle inside these sides. */
  public Rect inside(Rect rect) {
    return new Rect(
        rect.x() + left,
        rect.y() + top,
        Math.max(0, rect.width() - left - right),
        Math.max(0, rect.height() - top - bottom));
  }

  public Rect around(Rect rect) {
    return Rect.between(
        rect.x() - left, rect.y() - top, rect.right() + right, rect.bottom() + bottom);
  }
}
