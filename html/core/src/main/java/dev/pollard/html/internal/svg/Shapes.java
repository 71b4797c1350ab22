package dev.pollard.html.internal.svg;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.geometry.DOMPoint;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.webidl.DOMException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Measures a shape by its outline, which its attributes decide. */
public final class Shapes {
  private Shapes() {}

  public static double getTotalLength(Element shape) {
    return (float) outline(shape).end().distance();
  }

  public static DOMPoint getPointAtLength(Element shape, double distance) {
    Polyline outline = outline(shape);
    if (outline.isEmpty()) {
      throw new DOMException(
          "getPointAtLength: the <" + shape.getLocalName() + "> is empty",
          DOMException.INVALID_STATE_ERROR);
    }
    Polyline.Point point = outline.at(distance);
    return new DOMPoint((float) point.x(), (float) point.y(), 0, 1);
  }

  /** The shape's bounding box, or null if it has no outline. */
  static @Nullable Rect bounds(Element shape) {
    String name = shape.getLocalName();
    if (name.equals("circle") || name.equals("ellipse")) {
      double rx = name.equals("circle") ? length(shape, "r") : radius(shape, "rx", "ry");
      double ry = name.equals("circle") ? rx : radius(shape, "ry", "rx");
      return new Rect(length(shape, "cx") - rx, length(shape, "cy") - ry, 2 * rx, 2 * ry);
    }
    if (!Set.of("path", "polyline", "polygon", "line").contains(name)) {
      return new Rect(
          length(shape, "x"), length(shape, "y"), length(shape, "width"), length(shape, "height"));
    }
    return outline(shape).points().stream()
        .map(point -> new Rect(point.x(), point.y(), 0, 0))
        .reduce(Rect::union)
        .orElse(null);
  }

  private static Polyline outline(Element shape) {
    String points = Reflect.getString(shape, "points");
    return switch (shape.getLocalName()) {
      case "polyline" -> PathData.trace("M" + points);
      case "polygon" -> PathData.trace("M" + points + "Z");
      case "line" -> line(shape);
      case "rect" -> rectangle(shape);
      case "circle" -> ellipse(shape, length(shape, "r"), length(shape, "r"));
      case "ellipse" -> ellipse(shape, radius(shape, "rx", "ry"), radius(shape, "ry", "rx"));
      default -> PathData.trace(Reflect.getString(shape, "d"));
    };
  }

  private static Polyline line(Element shape) {
    Polyline line = new Polyline();
    line.moveTo(length(shape, "x1"), length(shape, "y1"));
    line.lineTo(length(shape, "x2"), length(shape, "y2"));
    return line;
  }

  private static Polyline ellipse(Element shape, double rx, double ry) {
    double x = length(shape, "cx");
    double y = length(shape, "cy");
    Polyline line = new Polyline();
    line.moveTo(x + rx, y);
    line.arcTo(rx, ry, 0, /* large= */ false, /* sweep= */ true, x - rx, y);
    line.arcTo(rx, ry, 0, /* large= */ false, /* sweep= */ true, x + rx, y);
    return line;
  }

  private static Polyline rectangle(Element shape) {
    double left = length(shape, "x");
    double top = length(shape, "y");
    double right = left + length(shape, "width");
    double bottom = top + length(shape, "height");
    double rx = Math.min(radius(shape, "rx", "ry"), (right - left) / 2);
    double ry = Math.min(radius(shape, "ry", "rx"), (bottom - top) / 2);
    // Each side's end, and then the end of the corner after it.
    double[][] sides = {
      {right - rx, top, right, top + ry},
      {right, bottom - ry, right - rx, bottom},
      {left + rx, bottom, left, bottom - ry},
      {left, top + ry, left + rx, top}
    };
    Polyline line = new Polyline();
    line.moveTo(left + rx, top);
    for (double[] side : sides) {
      line.lineTo(side[0], side[1]);
      line.arcTo(rx, ry, 0, /* large= */ false, /* sweep= */ true, side[2], side[3]);
    }
    return line;
  }

  private static double radius(Element shape, String attribute, String fallback) {
    return length(shape, Tree.hasAttribute(shape, attribute) ? attribute : fallback);
  }

  private static double length(Element shape, String attribute) {
    return Viewports.length(shape, attribute);
  }
}
