package dev.pollard.html.internal.svg;

import dev.pollard.html.internal.geometry.DOMMatrix;
import dev.pollard.html.internal.geometry.Watchers;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;

/** An item of an {@link SVGTransformList}, or one that script has made to put there. */
public final class SVGTransform extends PlatformObject {
  /** In the order of the constants of {@code type}, from 1. */
  private static final List<String> TYPES =
      List.of("matrix", "translate", "scale", "rotate", "skewX", "skewY");

  private final DOMMatrix matrix;
  private TransformFunction function;

  SVGTransform(TransformFunction function) {
    this.function = function;
    matrix = DOMMatrix.of(function.matrix());
    Watchers.set(matrix, this::followMatrix);
  }

  /** A transform with the values of a matrix, or of a dictionary that describes one. */
  static SVGTransform ofMatrix(Object matrix) {
    return new SVGTransform(TransformFunction.of(DOMMatrix.valueOf(matrix)));
  }

  TransformFunction function() {
    return function;
  }

  public int getType() {
    return TYPES.indexOf(function.name()) + 1;
  }

  public DOMMatrix getMatrix() {
    return matrix;
  }

  public double getAngle() {
    return switch (function.name()) {
      case "rotate", "skewX", "skewY" -> function.arguments().get(0);
      default -> 0;
    };
  }

  public void setMatrix(Object other) {
    become(TransformFunction.of(DOMMatrix.valueOf(other)));
  }

  public void setTranslate(double x, double y) {
    become(TransformFunction.of("translate", x, y));
  }

  public void setScale(double x, double y) {
    become(TransformFunction.of("scale", x, y));
  }

  public void setRotate(double degrees, double x, double y) {
    become(
        x == 0 && y == 0
            ? TransformFunction.of("rotate", degrees)
            : TransformFunction.of("rotate", degrees, x, y));
  }

  public void setSkewX(double degrees) {
    become(TransformFunction.of("skewX", degrees));
  }

  public void setSkewY(double degrees) {
    become(TransformFunction.of("skewY", degrees));
  }

  private void followMatrix() {
    setMatrix(matrix);
  }

  private void become(TransformFunction changed) {
    function = changed;
    matrix.reset(changed.matrix());
    Watchers.changed(this);
  }
}
