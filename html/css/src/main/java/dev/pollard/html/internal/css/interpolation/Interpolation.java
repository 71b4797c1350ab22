package dev.pollard.html.internal.css.interpolation;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.html.internal.css.color.Color;
import dev.pollard.html.internal.css.color.ColorSpace;
import dev.pollard.html.internal.css.transforms.Matrix;
import dev.pollard.html.internal.css.transforms.Transforms;
import dev.pollard.html.internal.css.values.Colors;
import dev.pollard.html.internal.css.values.Declaration;
import dev.pollard.html.internal.css.values.Device;
import dev.pollard.html.internal.css.values.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://drafts.csswg.org/css-values/#combining-values">Combines</a> two computed values
 * of a property. The result is CSS text that is yet to be computed, which clamps and rounds it.
 */
public final class Interpolation {
  private static final Set<String> NEUTRAL_AT_ONE =
      Set.of("brightness", "contrast", "opacity", "saturate");

  private final double ofFirst;
  private final double ofSecond;

  private Interpolation(double ofFirst, double ofSecond) {
    this.ofFirst = ofFirst;
    this.ofSecond = ofSecond;
  }

  /** Whether animations may set the property at all. */
  public static boolean isAnimatable(String property) {
    return !property.startsWith("animation")
        && !property.startsWith("transition")
        && !Set.of(
                "direction",
                "unicode-bidi",
                "writing-mode",
                "will-change",
                "contain",
                "container-name",
                "container-type")
            .contains(property);
  }

  /** Whether there are values between the two, so that the one need not jump to the other. */
  public static boolean isSmooth(String property, Value from, Value to) {
    return property.equals("visibility")
        ? from.is("visible") || to.is("visible")
        : new Interpolation(0.5, 0.5).combine(property, from, to) != null;
  }

  /** The value at a progress, which may lie outside 0 and 1. */
  public static String between(String property, Value from, Value to, double progress) {

    String smooth = new Interpolation(1 - progress, progress).combine(property, from, to);
    if (smooth != null) {
      return smooth;
    }
    // An element stays in sight for the whole of such an animation.
    boolean hides =
        (property.equals("visibility") && (from.is("visible") || to.is("visible")))
            || (property.equals("display") && (from.is("none") || to.is("none")));
    if (hides && progress > 0 && progress < 1) {
      return (from.is("visible") || to.is("none") ? from : to).text();
    }
    return (progress < 0.5 ? from : to).text();
  }

  /** The value added to the underlying one, or the value itself if they cannot be added. */
  public static String sum(String property, Value underlying, Value value) {
    if (property.equals("transform")
        || property.endsWith("filter")
        || property.endsWith("-shadow")) {
      String separator = property.endsWith("-shadow") ? ", " : " ";
      return underlying.is("none")
          ? value.text()
          : value.is("none") ? underlying.text() : underlying + separator + value;
    }
    return Objects.requireNonNullElse(
        new Interpolation(1, 1).combine(property, underlying, value), value.text());
  }

  private @Nullable String combine(String property, Value a, Value b) {
    return switch (property) {
      case "transform" -> transforms(listed(a, a.parts()), listed(b, b.parts()));
      case "filter", "backdrop-filter" ->
          padded(listed(a, a.parts()), listed(b, b.parts()), Interpolation::neutral, " ");
      case "box-shadow", "text-shadow" ->
          padded(listed(a, a.items()), listed(b, b.items()), Interpolation::neutral, ", ");
      case "translate" -> each(filled(a, "0px", "0px", "0px"), filled(b, "0px", "0px", "0px"), " ");
      case "scale" -> each(factors(a), factors(b), " ");
      case "rotate" ->
          values(a.is("none") ? new Value("0deg") : a, b.is("none") ? new Value("0deg") : b);
      case "letter-spacing" ->
          values(a.is("normal") ? new Value("0px") : a, b.is("normal") ? new Value("0px") : b);
      case "grid-template-rows", "grid-template-columns" -> tracks(a.parts(), b.parts());
      case "aspect-ratio" -> ratios(a.parts(), b.parts());
      case "font-family",
          "content",
          "grid-row-start",
          "grid-row-end",
          "grid-column-start",
          "grid-column-end" ->
          null;
      default ->
          Declaration.isCustom(property)
              ? null
              : property.endsWith("-radius") || property.equals("border-spacing")
                  ? each(pair(a), pair(b), " ")
                  : values(a, b);
    };
  }

  private static List<Value> listed(Value value, List<Value> items) {
    return value.is("none") ? List.of() : items;
  }

  private static List<Value> pair(Value value) {
    return List.of(value.parts().get(0), value.parts().get(value.parts().size() - 1));
  }

  private static List<Value> factors(Value scale) {
    return filled(scale, "1", scale.is("none") ? "1" : scale.parts().get(0).text(), "1");
  }

  /** The value's parts, and then the defaults for those that it leaves out. */
  private static List<Value> filled(Value value, String... defaults) {
    List<Value> parts = new ArrayList<>(listed(value, value.parts()));
    Arrays.stream(defaults).skip(parts.size()).map(Value::new).forEach(parts::add);
    return parts;
  }

  /** In lists of the same length, a track or a name that cannot be interpolated jumps by itself. */
  private @Nullable String tracks(List<Value> a, List<Value> b) {
    if (!a.stream()
        .map(Interpolation::kindOfTrack)
        .toList()
        .equals(b.stream().map(Interpolation::kindOfTrack).toList())) {
      return null;
    }
    return IntStream.range(0, a.size())
        .mapToObj(
            i ->
                Objects.requireNonNullElse(
                    values(a.get(i), b.get(i)), (ofSecond < 0.5 ? a : b).get(i).text()))
        .collect(Collectors.joining(" "));
  }

  private static String kindOfTrack(Value track) {
    if (track.function().equals("repeat")) {
      return track.arguments().get(0) + " of " + track.arguments().size();
    }
    return track.is("none") || track.is("subgrid")
        ? track.text()
        : track.function().equals("[") ? "names" : "size";
  }

  private @Nullable String ratios(List<Value> a, List<Value> b) {
    int last = a.size() - 1;
    if (a.size() != b.size() || last < 2 || ofFirst + ofSecond > 1.5) {
      return null;
    }
    double ratio =
        Math.exp(
            ofFirst * Math.log(a.get(last - 2).number() / a.get(last).number())
                + ofSecond * Math.log(b.get(last - 2).number() / b.get(last).number()));
    return ratio > 0 && Double.isFinite(ratio)
        ? (last > 2 ? "auto " : "") + CssText.number(ratio) + " / 1"
        : null;
  }

  /** The functions go one by one for as long as they are of the same kinds. */
  private String transforms(List<Value> a, List<Value> b) {
    StringJoiner out = new StringJoiner(" ").setEmptyValue("none");
    for (int i = 0; i < Math.max(a.size(), b.size()); i++) {
      String mixed =
          functions(
              i < a.size() ? a.get(i) : neutral(b.get(i)),
              i < b.size() ? b.get(i) : neutral(a.get(i)));
      if (mixed == null) {
        out.add(unlikeTransforms(a.stream().skip(i).toList(), b.stream().skip(i).toList()));
        break;
      }
      out.add(mixed);
    }
    return out.toString();
  }

  private @Nullable String functions(Value a, Value b) {
    if (a.function().startsWith("matrix")) {
      return null;
    }
    String inPlane = values(TransformPrimitives.inPlane(a), TransformPrimitives.inPlane(b));
    return inPlane != null
        ? inPlane
        : values(TransformPrimitives.inSpace(a), TransformPrimitives.inSpace(b));
  }

  private String unlikeTransforms(List<Value> a, List<Value> b) {
    if (Stream.concat(a.stream(), b.stream()).noneMatch(Value::hasPercentage)) {
      return Decomposition.between(matrixOf(a), matrixOf(b), ofSecond).toCss();
    }
    // Deviation: a matrix needs the size of the box, so one list fades out as the other fades in.
    return Stream.concat(
            a.stream().map(each -> transforms(List.of(each), List.of())),
            b.stream().map(each -> transforms(List.of(), List.of(each))))
        .collect(Collectors.joining(" "));
  }

  private static Matrix matrixOf(List<Value> functions) {
    return functions.stream()
        .map(function -> Transforms.ofList(function, 0, 0))
        .reduce(Matrix.IDENTITY, Matrix::times);
  }

  /** The transform, filter or shadow of the same kind that has no effect. */
  private static Value neutral(Value like) {
    String name = like.function();
    if (like.parts().size() > 1) {
      return new Value(zeroed(like.parts(), "0"));
    }
    if (name.equals("perspective")) {
      return new Value("perspective(none)");
    }
    if (name.equals("rotate3d")) {
      return new Value(like.text().replaceFirst("[^ ]+$", "0deg)"));
    }
    return new Value(
        name
            + "("
            + zeroed(
                like.arguments(),
                name.startsWith("scale") || NEUTRAL_AT_ONE.contains(name) ? "1" : "0")
            + ")");
  }

  private static String zeroed(List<Value> parts, String number) {
    return parts.stream()
        .map(
            part ->
                part.isNumber()
                    ? number
                    : part.isLength()
                        ? "0px"
                        : !part.unit().isEmpty()
                            ? number + part.unit()
                            : part.function().isEmpty() ? part.text() : "rgba(0, 0, 0, 0)")
        .collect(Collectors.joining(" "));
  }

  private @Nullable String padded(
      List<Value> a, List<Value> b, UnaryOperator<Value> neutral, String separator) {
    List<Value> first = Stream.concat(a.stream(), b.stream().skip(a.size()).map(neutral)).toList();
    List<Value> second = Stream.concat(b.stream(), a.stream().skip(b.size()).map(neutral)).toList();
    return first.isEmpty() ? "none" : each(first, second, separator);
  }

  private @Nullable String each(List<Value> a, List<Value> b, String separator) {
    StringJoiner out = new StringJoiner(separator);
    for (int i = 0; i < a.size() && a.size() == b.size(); i++) {
      String part = values(a.get(i), b.get(i));
      if (part == null) {
        return null;
      }
      out.add(part);
    }
    return a.size() == b.size() ? out.toString() : null;
  }

  private @Nullable String values(Value a, Value b) {
    if (a.parts().size() != 1 || b.parts().size() != 1) {
      return each(a.parts(), b.parts(), " ");
    }
    if (a.unit().equals(b.unit()) && (a.isNumber() ? b.isNumber() : !a.unit().isEmpty())) {
      return "calc(" + number(ofFirst * a.number() + ofSecond * b.number()) + a.unit() + ")";
    }
    if (a.isLength() && b.isLength()) {
      return "calc(" + a + " * " + number(ofFirst) + " + " + b + " * " + number(ofSecond) + ")";
    }
    if (a.function().isEmpty() || a.function().equals("[") || a.function().equals("url")) {
      return a.equals(b) ? a.text() : null;
    }
    Color from = Colors.of(a.text(), Device.NONE);
    Color to = from == null ? null : Colors.of(b.text(), Device.NONE);
    if (from != null && to != null) {
      return colors(from, to);
    }
    if (!a.function().equals(b.function()) || a.function().endsWith("gradient")) {
      return null;
    }
    // The count of a repeat() does not vary.
    boolean sameCount =
        !a.function().equals("repeat") || a.arguments().get(0).equals(b.arguments().get(0));
    String arguments = sameCount ? each(a.arguments(), b.arguments(), " ") : null;
    return arguments == null ? null : a.function() + "(" + arguments + ")";
  }

  private String colors(Color from, Color to) {
    boolean legacy = from.isLegacy() && to.isLegacy();
    Color mixed = from.weighted(ofFirst, to, ofSecond, legacy ? ColorSpace.SRGB : ColorSpace.OKLAB);
    return (legacy ? mixed.asLegacy() : mixed).toString();
  }

  private static String number(double value) {
    return CssText.number(
        Double.isNaN(value) ? 0 : Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, value)));
  }
}
