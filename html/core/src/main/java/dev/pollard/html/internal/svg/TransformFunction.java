package dev.pollard.html.internal.svg;

import dev.pollard.html.internal.css.transforms.Matrix;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A function of a {@code transform} attribute, such as {@code rotate(90)}, and what it does. */
record TransformFunction(String name, List<Double> arguments, Matrix matrix) {
  /** Null if there is no such function, or if it takes another number of arguments. */
  static @Nullable TransformFunction parse(String name, List<Double> arguments) {
    double[] n = arguments.stream().mapToDouble(Double::doubleValue).toArray();
    Matrix matrix =
        switch (name + "/" + n.length) {
          case "matrix/6" -> Matrix.of(n);
          case "translate/1" -> Matrix.translation(n[0], 0, 0);
          case "translate/2" -> Matrix.translation(n[0], n[1], 0);
          case "scale/1", "scale/2" -> Matrix.scaling(n[0], n[n.length - 1], 1);
          case "rotate/1" -> Matrix.rotation(0, 0, 1, n[0]);
          case "rotate/3" ->
              Matrix.translation(n[1], n[2], 0)
                  .times(Matrix.rotation(0, 0, 1, n[0]))
                  .times(Matrix.translation(-n[1], -n[2], 0));
          case "skewX/1" -> Matrix.skewing(n[0], 0);
          case "skewY/1" -> Matrix.skewing(0, n[0]);
          default -> null;
        };
    return matrix == null ? null : new TransformFunction(name, arguments, matrix);
  }

  static TransformFunction of(String name, double... arguments) {
    return Objects.requireNonNull(parse(name, Arrays.stream(arguments).boxed().toList()));
  }

  /** The {@code matrix()} that does the same in the plane. */
  static TransformFunction of(Matrix matrix) {
    return of("matrix", Matrix.PLANE.stream().mapToDouble(matrix::get).toArray());
  }

  String text() {
    return name + "(" + SvgSyntax.text(arguments) + ")";
  }
}
