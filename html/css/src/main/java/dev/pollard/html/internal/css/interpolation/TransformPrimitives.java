package dev.pollard.html.internal.css.interpolation;

import dev.pollard.html.internal.css.transforms.Transforms;
import dev.pollard.html.internal.css.values.Value;
import java.util.List;

/**
 * The <a href="https://drafts.csswg.org/css-transforms-2/#transform-primitives">general
 * functions</a> that special ones such as {@code translateX()} are cases of.
 */
final class TransformPrimitives {
  private TransformPrimitives() {}

  static Value inPlane(Value function) {
    List<Value> arguments = Transforms.argumentsOf(function);
    Value first = arguments.get(0);
    return new Value(
        switch (arguments.size() == 1 ? function.function() : "") {
          case "translate", "translatex" -> "translate(" + first + ", 0px)";
          case "translatey" -> "translate(0px, " + first + ")";
          case "scale" -> "scale(" + first + ", " + first + ")";
          case "scalex" -> "scale(" + first + ", 1)";
          case "scaley" -> "scale(1, " + first + ")";
          case "rotatez" -> "rotate(" + first + ")";
          default -> function.text();
        });
  }

  static Value inSpace(Value function) {
    Value flat = inPlane(function);
    List<Value> arguments = Transforms.argumentsOf(flat);
    Value first = arguments.get(0);
    return new Value(
        switch (flat.function()) {
          case "translate" -> "translate3d(" + first + ", " + arguments.get(1) + ", 0px)";
          case "translatez" -> "translate3d(0px, 0px, " + first + ")";
          case "scale" -> "scale3d(" + first + ", " + arguments.get(1) + ", 1)";
          case "scalez" -> "scale3d(1, 1, " + first + ")";
          default -> flat.text();
        });
  }
}
