package dev.pollard.html.internal.svg;

import dev.pollard.html.internal.css.transforms.Matrix;
import dev.pollard.html.internal.microsyntax.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The lists of numbers and of transforms in SVG's attributes. A list with a fault is empty. */
final class SvgSyntax {
  static final Pattern NUMBER =
      Pattern.compile("\\s*+([+-]?(?:\\d++(?:\\.\\d++)?|\\.\\d++)(?:[eE][+-]?\\d++)?)\\s*+,?");
  private static final Pattern FUNCTION = Pattern.compile("\\s*+(\\w++)\\s*+\\(([^)]*+)\\)\\s*+,?");

  private SvgSyntax() {}

  static List<Double> numbers(String text) {
    return list(NUMBER, text, match -> Double.valueOf(match.group(1)));
  }

  static List<Matrix> transforms(String text) {
    return list(FUNCTION, text, match -> matrix(match.group(1), numbers(match.group(2))));
  }

  private static <T> List<T> list(
      Pattern syntax, String text, Function<Matcher, @Nullable T> read) {
    List<T> items = new ArrayList<>();
    Matcher match = syntax.matcher(text);
    for (int at = 0; at < text.length(); at = match.end()) {
      T item = match.region(at, text.length()).lookingAt() ? read.apply(match) : null;
      if (item == null) {
        return List.of();
      }
      items.add(item);
    }
    return items;
  }

  private static @Nullable Matrix matrix(String function, List<Double> arguments) {
    double[] n = arguments.stream().mapToDouble(Double::doubleValue).toArray();
    return switch (function + "/" + n.length) {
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
  }

  /** The matrix as a {@code transform} attribute has it. */
  static String text(Matrix matrix) {
    return Matrix.PLANE.stream()
        .map(i -> Numbers.toString(matrix.get(i)))
        .collect(Collectors.joining(" ", "matrix(", ")"));
  }
}
