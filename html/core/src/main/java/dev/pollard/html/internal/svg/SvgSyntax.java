package dev.pollard.html.internal.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

  static List<SVGMatrix> transforms(String text) {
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

  private static @Nullable SVGMatrix matrix(String function, List<Double> arguments) {
    double[] n = arguments.stream().mapToDouble(Double::doubleValue).toArray();
    return switch (function + "/" + n.length) {
      case "matrix/6" -> new SVGMatrix(n);
      case "translate/1" -> translation(n[0], 0);
      case "translate/2" -> translation(n[0], n[1]);
      case "scale/1", "scale/2" -> new SVGMatrix(n[0], 0, 0, n[n.length - 1], 0, 0);
      case "rotate/1" -> rotation(n[0]);
      case "rotate/3" ->
          translation(n[1], n[2]).multiply(rotation(n[0])).multiply(translation(-n[1], -n[2]));
      case "skewX/1" -> new SVGMatrix(1, 0, Math.tan(Math.toRadians(n[0])), 1, 0, 0);
      case "skewY/1" -> new SVGMatrix(1, Math.tan(Math.toRadians(n[0])), 0, 1, 0, 0);
      default -> null;
    };
  }

  private static SVGMatrix translation(double x, double y) {
    return new SVGMatrix(1, 0, 0, 1, x, y);
  }

  private static SVGMatrix rotation(double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    return new SVGMatrix(cos, sin, -sin, cos, 0, 0);
  }
}
