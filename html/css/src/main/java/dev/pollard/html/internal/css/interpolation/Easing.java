package dev.pollard.html.internal.css.interpolation;

import dev.pollard.html.internal.css.transforms.Transforms;
import dev.pollard.html.internal.css.values.Declaration;
import dev.pollard.html.internal.css.values.Device;
import dev.pollard.html.internal.css.values.ParsedText;
import dev.pollard.html.internal.css.values.PropertyTable;
import dev.pollard.html.internal.css.values.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An <a href="https://drafts.csswg.org/css-easing/">easing function</a>. */
public final class Easing {
  public static final Easing LINEAR = new Easing(new Value("linear"));

  private static final int BISECTIONS = 52;

  private final Value function;

  /** From one item of a computed {@code animation-timing-function}. */
  public Easing(Value function) {
    this.function = function;
  }

  /** The easing that the text stands for, or null if it is none. */
  public static @Nullable Easing parse(String text) {
    List<Declaration> parsed = ParsedText.declarations("animation-timing-function", text, false);
    if (parsed.isEmpty()
        || parsed.get(0).unparsedAs() != null
        || Declaration.isWideKeyword(parsed.get(0).value())) {
      return null;
    }
    Value value =
        new Value(
            PropertyTable.longhand("animation-timing-function")
                .absolutize(parsed.get(0).value(), Device.NONE));
    return value.items().size() == 1 ? new Easing(value) : null;
  }

  /**
   * @param before whether the animation has yet to start, which decides at the very edge of a step
   */
  public double apply(double progress, boolean before) {
    List<Value> arguments = Transforms.argumentsOf(function);
    return switch (function.function().isEmpty() ? function.text() : function.function() + "()") {
      case "ease" -> bezier(progress, 0.25, 0.1, 0.25, 1);
      case "ease-in" -> bezier(progress, 0.42, 0, 1, 1);
      case "ease-out" -> bezier(progress, 0, 0, 0.58, 1);
      case "ease-in-out" -> bezier(progress, 0.42, 0, 0.58, 1);
      case "cubic-bezier()" ->
          bezier(progress, arguments.stream().mapToDouble(Value::number).toArray());
      case "steps()" ->
          steps(
              progress,
              arguments.get(0).number(),
              arguments.size() > 1 ? arguments.get(1).text() : "end",
              before);
      case "linear()" -> function.arguments().isEmpty() ? progress : piecewise(progress);
      default -> progress;
    };
  }

  /** The curve through two control points. Beyond its ends it goes on along their tangents. */
  private static double bezier(double x, double... p) {
    if (x <= 0) {
      return x * (p[0] > 0 ? p[1] / p[0] : p[2] > 0 ? p[3] / p[2] : 0);
    }
    if (x >= 1) {
      return 1
          + (x - 1) * (p[2] < 1 ? (1 - p[3]) / (1 - p[2]) : p[0] < 1 ? (1 - p[1]) / (1 - p[0]) : 0);
    }
    double t = 0.5;
    double step = 0.25;
    for (int i = 0; i < BISECTIONS && cubic(t, p[0], p[2]) != x; i++, step /= 2) {
      t += cubic(t, p[0], p[2]) < x ? step : -step;
    }
    // Rounded, so that dust from the search cannot tip a value that should be exactly half way.
    return Math.rint(cubic(t, p[1], p[3]) * 1e9) / 1e9;
  }

  private static double cubic(double t, double first, double second) {
    return 3 * t * (1 - t) * ((1 - t) * first + t * second) + t * t * t;
  }

  private static double steps(double x, double count, String position, boolean before) {
    boolean both = position.equals("jump-both");
    double jumps = count + (both ? 1 : position.equals("jump-none") ? -1 : 0);
    double step =
        Math.floor(x * count)
            + (both || position.endsWith("start") ? 1 : 0)
            - (before && x * count % 1 == 0 ? 1 : 0);
    return Math.min(x <= 1 ? jumps : step, Math.max(x >= 0 ? 0 : step, step)) / Math.max(1, jumps);
  }

  private double piecewise(double x) {
    List<@Nullable Double> given = new ArrayList<>();
    List<Double> outputs = new ArrayList<>();
    for (Value stop :
        new Value(function.text().substring("linear(".length(), function.text().length() - 1))
            .items()) {
      List<Value> parts = stop.parts();
      for (int i = Math.min(1, parts.size() - 1); i < parts.size(); i++) {
        outputs.add(parts.get(0).number());
        given.add(i == 0 ? null : (Double) (parts.get(i).number() / 100));
      }
    }
    double[] inputs = spreadEvenly(given);
    int to = 1;
    while (to < inputs.length - 1 && inputs[to] <= x) {
      to++;
    }
    double span = inputs[to] - inputs[to - 1];
    return span == 0
        ? outputs.get(to)
        : outputs.get(to - 1)
            + (outputs.get(to) - outputs.get(to - 1)) * (x - inputs[to - 1]) / span;
  }

  /**
   * Offsets that never fall, with the missing ones at even distances between the others, or 0 and
   * 1.
   */
  public static double[] spreadEvenly(List<@Nullable Double> given) {
    double[] offsets = new double[given.size()];
    int known = 0;
    for (int i = 0; i < offsets.length; i++) {
      Double offset = given.get(i);
      if (offset != null || i == 0 || i == offsets.length - 1) {
        double value = offset != null ? offset : i == offsets.length - 1 ? 1 : 0;
        offsets[i] = i == 0 ? value : Math.max(value, offsets[known]);
        for (int between = known + 1; between < i; between++) {
          offsets[between] =
              offsets[known] + (offsets[i] - offsets[known]) * (between - known) / (i - known);
        }
        known = i;
      }
    }
    return offsets;
  }

  @Override
  public String toString() {
    return function.text();
  }
}
