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
    return functions(text).stream().map(TransformFunction::matrix).toList();
  }

  static List<TransformFunction> functions(String text) {
    return list(
        FUNCTION, text, match -> TransformFunction.parse(match.group(1), numbers(match.group(2))));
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

  /** The numbers as an attribute has them. */
  static String text(List<Double> numbers) {
    return numbers.stream().map(Numbers::toString).collect(Collectors.joining(" "));
  }
}
