package dev.pollard.html.internal.geometry;

import dev.pollard.html.internal.css.values.CssUnits;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * <a href="https://drafts.fxtf.org/geometry/#dommatrix-parse">Reads CSS transform functions</a>
 * whose arguments are plain numbers, absolute lengths and angles.
 */
final class TransformList {
  private static final Pattern FUNCTION = Pattern.compile("\\s*+(\\w++)\\(([^()]*+)\\)\\s*+");
  private static final Map<String, Double> NUMBER = Map.of("", 1.0);
  private static final Map<String, Double> FACTOR = Map.of("", 1.0, "%", 0.01);

  private final String text;
  private List<String> arguments = List.of();

  private TransformList(String text) {
    this.text = text;
  }

  static Matrix parse(String text) {
    String lower = Ascii.toLower(text);
    return text.isEmpty() || Ascii.strip(lower).equals("none")
        ? Matrix.IDENTITY
        : new TransformList(lower).product();
  }

  private Matrix product() {
    Matrix product = Matrix.IDENTITY;
    Matcher match = FUNCTION.matcher(text);
    for (int at = 0; at < text.length(); at = match.end()) {
      if (!match.region(at, text.length()).lookingAt()) {
        throw invalid();
      }
      arguments = List.of(match.group(2).split(",", -1));
      product = product.times(function(match.group(1)));
    }
    return product;
  }

  private Matrix function(String name) {
    return switch (name + "/" + arguments.size()) {
      case "matrix/6", "matrix3d/16" ->
          Matrix.of(IntStream.range(0, arguments.size()).mapToDouble(this::number).toArray());
      case "translate/1", "translatex/1" -> Matrix.translation(length(0), 0, 0);
      case "translatey/1" -> Matrix.translation(0, length(0), 0);
      case "translatez/1" -> Matrix.translation(0, 0, length(0)).in3d();
      case "translate/2" -> Matrix.translation(length(0), length(1), 0);
      case "translate3d/3" -> Matrix.translation(length(0), length(1), length(2)).in3d();
      case "scale/1", "scale/2" -> Matrix.scaling(factor(0), factor(arguments.size() - 1), 1);
      case "scalex/1" -> Matrix.scaling(factor(0), 1, 1);
      case "scaley/1" -> Matrix.scaling(1, factor(0), 1);
      case "scalez/1" -> Matrix.scaling(1, 1, factor(0)).in3d();
      case "scale3d/3" -> Matrix.scaling(factor(0), factor(1), factor(2)).in3d();
      case "rotate/1" -> Matrix.rotation(0, 0, 1, angle(0));
      case "rotatex/1" -> Matrix.rotation(1, 0, 0, angle(0)).in3d();
      case "rotatey/1" -> Matrix.rotation(0, 1, 0, angle(0)).in3d();
      case "rotatez/1" -> Matrix.rotation(0, 0, 1, angle(0)).in3d();
      case "rotate3d/4" -> Matrix.rotation(number(0), number(1), number(2), angle(3)).in3d();
      case "skew/1", "skewx/1" -> Matrix.skewing(angle(0), 0);
      case "skewy/1" -> Matrix.skewing(0, angle(0));
      case "skew/2" -> Matrix.skewing(angle(0), angle(1));
      case "perspective/1" -> Matrix.IDENTITY.with(11, -1 / Math.max(1, length(0)));
      default -> throw invalid();
    };
  }

  private double number(int index) {
    return argument(index, NUMBER);
  }

  private double factor(int index) {
    return argument(index, FACTOR);
  }

  private double length(int index) {
    return argument(index, CssUnits.PIXELS);
  }

  private double angle(int index) {
    return argument(index, CssUnits.DEGREES);
  }

  private double argument(int index, Map<String, Double> units) {
    Quantity quantity = Quantity.parse(Ascii.strip(arguments.get(index)));
    if (quantity != null && quantity.number() == 0 && quantity.unit().isEmpty()) {
      return 0;
    }
    Double value = quantity == null ? null : quantity.in(units);
    if (value == null) {
      throw invalid();
    }
    return value;
  }

  private DOMException invalid() {
    return new DOMException(
        "DOMMatrix: \"" + text + "\" is no list of transforms in absolute units",
        DOMException.SYNTAX_ERROR);
  }
}
