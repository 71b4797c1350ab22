package dev.pollard.html.internal.css.values;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A sum, a product, a reciprocal or a math function in a calculation.
 *
 * @param name {@code +}, {@code *}, {@code /}, or that of a function. A rounding strategy counts as
 *     one.
 */
record Operation(String name, List<Calculation> operands) implements Calculation {
  static final String SUM = "+";
  static final String PRODUCT = "*";
  static final String RECIPROCAL = "/";

  private static final Quantity MINUS_ONE = new Quantity(-1, "");

  static Calculation negated(Calculation operand) {
    return new Operation(PRODUCT, List.of(MINUS_ONE, operand));
  }

  private static boolean is(Calculation node, String name) {
    return node instanceof Operation operation && operation.name.equals(name);
  }

  @Override
  public Calculation simplified(UnaryOperator<Quantity> resolve) {
    List<Calculation> simple = new ArrayList<>();
    for (Calculation operand : operands) {
      Calculation node = operand.simplified(resolve);
      boolean flattens = (name.equals(SUM) || name.equals(PRODUCT)) && is(node, name);
      simple.addAll(flattens ? ((Operation) node).operands : List.of(node));
    }
    return switch (name) {
      case SUM -> sum(simple);
      case PRODUCT -> product(simple);
      case RECIPROCAL ->
          simple.get(0) instanceof Quantity number && number.unit().isEmpty()
              ? number.with(1 / number.amount())
              : new Operation(name, simple);
      default -> function(simple);
    };
  }

  /** Like terms are added up, and come first in the order of their units. */
  private static Calculation sum(List<Calculation> terms) {
    Map<String, Double> amounts = new TreeMap<>();
    List<Calculation> others = new ArrayList<>();
    for (Calculation term : terms) {
      if (term instanceof Quantity quantity) {
        amounts.merge(quantity.unit(), quantity.amount(), Double::sum);
      } else {
        others.add(term);
      }
    }
    List<Calculation> all = new ArrayList<>();
    amounts.forEach((unit, amount) -> all.add(new Quantity(amount, unit)));
    all.addAll(others);
    return all.size() == 1 ? all.get(0) : new Operation(SUM, all);
  }

  private static Calculation product(List<Calculation> factors) {
    double scale = 1;
    List<Calculation> others = new ArrayList<>();
    for (Calculation factor : factors) {
      if (factor instanceof Quantity number && number.unit().isEmpty()) {
        scale *= number.amount();
      } else {
        others.add(factor);
      }
    }
    Quantity whole = multiplyOut(scale, others);
    if (whole != null) {
      return whole;
    }
    if (others.size() == 1
        && others.get(0) instanceof Operation sum
        && sum.name.equals(SUM)
        && sum.operands.stream().allMatch(Quantity.class::isInstance)) {
      Quantity by = new Quantity(scale, "");
      return sum(sum.operands.stream().map(term -> product(List.of(by, term))).toList());
    }
    if (scale != 1 || is(others.get(0), RECIPROCAL)) {
      others.add(0, new Quantity(scale, ""));
    }
    return others.size() == 1 ? others.get(0) : new Operation(PRODUCT, others);
  }

  /** The product as one quantity, if all its units but one cancel. */
  private static @Nullable Quantity multiplyOut(double scale, List<Calculation> factors) {
    double amount = scale;
    Map<String, Integer> powers = new HashMap<>();
    for (Calculation factor : factors) {
      boolean divides = is(factor, RECIPROCAL);
      if (!((divides ? ((Operation) factor).operands.get(0) : factor)
          instanceof Quantity quantity)) {
        return null;
      }
      amount = divides ? amount / quantity.amount() : amount * quantity.amount();
      powers.merge(quantity.unit(), divides ? -1 : 1, Integer::sum);
    }
    powers.values().removeIf(power -> power == 0);
    if (powers.isEmpty()) {
      return new Quantity(amount, "");
    }
    return powers.size() == 1 && powers.containsValue(1)
        ? new Quantity(amount, powers.keySet().iterator().next())
        : null;
  }

  private Calculation function(List<Calculation> arguments) {
    if (arguments.size() == 1 && (name.equals("min") || name.equals("max"))) {
      return arguments.get(0);
    }
    double[] amounts = new double[arguments.size()];
    String unit = "";
    for (int i = 0; i < amounts.length; i++) {
      if (!(arguments.get(i) instanceof Quantity quantity && quantity.isAbsolute())) {
        return new Operation(name, arguments);
      }
      amounts[i] = quantity.amount();
      unit = quantity.unit();
    }
    return MathFunctions.apply(name, amounts, unit);
  }

  @Override
  public String function() {
    return isArithmetic() ? Calculation.super.function() : expression();
  }

  private boolean isArithmetic() {
    return name.length() == 1;
  }

  @Override
  public String expression() {
    if (!isArithmetic()) {
      String opening =
          !MathFunctions.isRounding(name)
              ? name + "("
              : name.equals("nearest") ? "round(" : "round(" + name + ", ";
      return operands.stream()
          .map(Calculation::expression)
          .collect(Collectors.joining(", ", opening, ")"));
    }
    StringBuilder out =
        new StringBuilder(name.equals(RECIPROCAL) ? "1 / " : "").append(grouped(operands.get(0)));
    for (Calculation operand : operands.subList(1, operands.size())) {
      Calculation inverse = inverseOf(operand);
      String operator = inverse == null ? name : name.equals(SUM) ? "-" : "/";
      out.append(' ')
          .append(operator)
          .append(' ')
          .append(grouped(inverse == null ? operand : inverse));
    }
    return out.toString();
  }

  /** What the operand subtracts from this sum or divides this product by, if it does. */
  private @Nullable Calculation inverseOf(Calculation operand) {
    if (operand instanceof Quantity quantity) {
      return name.equals(SUM) && quantity.amount() < 0 ? quantity.with(-quantity.amount()) : null;
    }
    List<Calculation> inner = ((Operation) operand).operands;
    if (name.equals(PRODUCT)) {
      return is(operand, RECIPROCAL) ? inner.get(0) : null;
    }
    return is(operand, PRODUCT) && inner.size() == 2 && inner.get(0).equals(MINUS_ONE)
        ? inner.get(1)
        : null;
  }

  private static String grouped(Calculation node) {
    return node instanceof Operation operation && operation.isArithmetic()
        ? "(" + node.expression() + ")"
        : node.expression();
  }
}
