package dev.pollard.html.internal.css.transforms;

import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.html.internal.css.cascade.ComputedStyle;
import dev.pollard.html.internal.css.values.Declaration;
import dev.pollard.html.internal.css.values.Device;
import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.PropertyTable;
import dev.pollard.html.internal.css.values.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns computed transforms into matrices. Percentages are of a box with the given size. */
public final class Transforms {
  private static final Longhand TRANSFORM = PropertyTable.longhand("transform");

  private Transforms() {}

  /** The matrix of CSS text in absolute units, or null if it is anything else. */
  public static @Nullable Matrix parse(String text) {
    List<Declaration> parsed =
        Declaration.parse(
            "transform", Tokenizer.tokenize(text.isEmpty() ? "none" : text), false, false);
    if (parsed.isEmpty()
        || parsed.get(0).unparsedAs() != null
        || Declaration.isWideKeyword(parsed.get(0).value())) {
      return null;
    }
    Value specified = new Value(parsed.get(0).value());
    // A length that needs a font, a viewport or a box comes out as NaN.
    boolean absolute =
        specified.parts().stream()
            .flatMap(function -> function.arguments().stream())
            .noneMatch(
                argument -> argument.isLength() && Double.isNaN(argument.resolve(Double.NaN)));
    return absolute
        ? ofList(new Value(TRANSFORM.absolutize(specified.text(), Device.NONE)), 0, 0)
        : null;
  }

  /**
   * What {@code translate}, {@code rotate}, {@code scale} and {@code transform} do together, about
   * the origin.
   */
  public static Matrix of(ComputedStyle style, double width, double height) {
    Matrix product = Matrix.IDENTITY;
    for (String property : List.of("translate", "rotate", "scale")) {
      Value value = style.get(PropertyTable.longhand(property));
      if (!value.is("none")) {
        product =
            product.times(
                function(functionFor(property, value.parts()), value.parts(), width, height));
      }
    }
    return product.times(ofList(style.get(TRANSFORM), width, height));
  }

  private static String functionFor(String property, List<Value> parts) {
    if (property.equals("rotate") && parts.size() == 2) {
      return "rotate" + parts.get(0);
    }
    return parts.size() > 2 ? property + "3d" : property;
  }

  /** The matrix of a value of {@code transform}. */
  public static Matrix ofList(Value functions, double width, double height) {
    Matrix product = Matrix.IDENTITY;
    for (Value function : functions.is("none") ? List.<Value>of() : functions.parts()) {
      product = product.times(function(function.function(), argumentsOf(function), width, height));
    }
    return product;
  }

  /** A function's arguments without the commas. */
  public static List<Value> argumentsOf(Value function) {
    return function.arguments().stream().filter(argument -> !argument.is(",")).toList();
  }

  private static Matrix function(String name, List<Value> arguments, double width, double height) {
    double[] n = arguments.stream().mapToDouble(Value::number).toArray();
    double last = n[n.length - 1];
    Value first = arguments.get(0);
    return switch (name) {
      case "matrix", "matrix3d" -> Matrix.of(n);
      case "translate", "translatex" ->
          Matrix.translation(
              first.resolve(width), n.length > 1 ? arguments.get(1).resolve(height) : 0, 0);
      case "translatey" -> Matrix.translation(0, first.resolve(height), 0);
      case "translatez" -> Matrix.translation(0, 0, last).in3d();
      case "translate3d" ->
          Matrix.translation(first.resolve(width), arguments.get(1).resolve(height), last).in3d();
      case "scale" -> Matrix.scaling(n[0], last, 1);
      case "scalex" -> Matrix.scaling(last, 1, 1);
      case "scaley" -> Matrix.scaling(1, last, 1);
      case "scalez" -> Matrix.scaling(1, 1, last).in3d();
      case "scale3d" -> Matrix.scaling(n[0], n[1], last).in3d();
      case "rotate" -> Matrix.rotation(0, 0, 1, last);
      case "rotatex" -> Matrix.rotation(1, 0, 0, last).in3d();
      case "rotatey" -> Matrix.rotation(0, 1, 0, last).in3d();
      case "rotatez" -> Matrix.rotation(0, 0, 1, last).in3d();
      case "rotate3d" -> Matrix.rotation(n[0], n[1], n[2], last).in3d();
      case "skew", "skewx" -> Matrix.skewing(n[0], n.length > 1 ? last : 0);
      case "skewy" -> Matrix.skewing(0, last);
      case "perspective" ->
          first.is("none")
              ? Matrix.IDENTITY.in3d()
              : Matrix.IDENTITY.with(11, -1 / Math.max(1, last));
      default -> throw new IllegalArgumentException(name + "() is not a transform");
    };
  }
}
