package dev.pollard.html.internal.css.values;

import java.util.Arrays;
import java.util.Set;

/** The arithmetic of the <a href="https://drafts.csswg.org/css-values/#math">math functions</a>. */
final class MathFunctions {
  private static final Set<String> ROUNDING = Set.of("nearest", "up", "down", "to-zero");

  private MathFunctions() {}

  static boolean isRounding(String name) {
    return ROUNDING.contains(name);
  }

  /** The function's result for arguments that are all in one canonical unit. */
  static Quantity apply(String name, double[] n, String unit) {
    return switch (name) {
      case "sin", "cos", "tan" ->
          new Quantity(trigonometric(name, unit.isEmpty() ? Math.toDegrees(n[0]) : n[0]), "");
      case "asin" -> angle(Math.asin(n[0]));
      case "acos" -> angle(Math.acos(n[0]));
      case "atan" -> angle(Math.atan(n[0]));
      case "atan2" -> angle(Math.atan2(n[0], n[1]));
      case "sign" -> new Quantity(Math.signum(n[0]), "");
      default -> new Quantity(inSameUnit(name, n), unit);
    };
  }

  private static Quantity angle(double radians) {
    return new Quantity(Math.toDegrees(radians), "deg");
  }

  /** Exact at right angles, where radians are not. */
  private static double trigonometric(String name, double degrees) {
    double sine = Math.sin(Math.toRadians(degrees));
    double cosine = Math.cos(Math.toRadians(degrees));
    if (degrees != 0 && degrees % 90 == 0) {
      sine = Math.rint(sine) + 0.0;
      cosine = Math.rint(cosine) + 0.0;
    }
    return name.equals("sin") ? sine : name.equals("cos") ? cosine : sine / cosine;
  }

  private static double inSameUnit(String name, double[] n) {
    return switch (name) {
      case "min" -> Arrays.stream(n).reduce(Double.POSITIVE_INFINITY, Math::min);
      case "max" -> Arrays.stream(n).reduce(Double.NEGATIVE_INFINITY, Math::max);
      case "clamp" -> Math.max(n[0], Math.min(n[1], n[2]));
      case "hypot" -> Arrays.stream(n).reduce(0, Math::hypot);
      case "abs" -> Math.abs(n[0]);
      case "sqrt" -> Math.sqrt(n[0]);
      case "pow" -> Math.pow(n[0], n[1]);
      case "exp" -> Math.exp(n[0]);
      case "log" -> Math.log(n[0]) / (n.length == 1 ? 1 : Math.log(n[1]));
      case "rem" -> n[0] % n[1];
      case "mod" -> modulus(n[0], n[1]);
      default -> round(name, n[0], n.length == 1 ? 1 : Math.abs(n[1]));
    };
  }

  /** The remainder with the sign of the divisor. */
  private static double modulus(double dividend, double divisor) {
    boolean opposite = Math.copySign(1, dividend) != Math.copySign(1, divisor);
    if (Double.isInfinite(divisor) && opposite) {
      return Double.NaN;
    }
    double remainder = dividend % divisor;
    return remainder == 0 ? Math.copySign(0, divisor) : opposite ? remainder + divisor : remainder;
  }

  private static double round(String strategy, double value, double step) {
    if (step == 0 || Double.isNaN(step) || (Double.isInfinite(value) && Double.isInfinite(step))) {
      return Double.NaN;
    }
    // With an infinite step, any finite value lies just beside zero.
    double steps = Double.isInfinite(step) ? Math.signum(value) * Double.MIN_NORMAL : value / step;
    double whole =
        switch (strategy) {
          case "up" -> Math.ceil(steps);
          case "down" -> Math.floor(steps);
          case "to-zero" -> steps < 0 ? Math.ceil(steps) : Math.floor(steps);
          default -> Math.floor(steps + 0.5);
        };
    return whole == 0 ? Math.copySign(0, value) : whole * step;
  }
}
