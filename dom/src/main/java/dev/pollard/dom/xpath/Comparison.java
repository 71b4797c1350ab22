package dev.pollard.dom.xpath;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jaxen.Context;
import org.jaxen.JaxenException;
import org.jaxen.expr.BinaryExpr;
import org.jaxen.expr.Expr;
import org.jaxen.function.BooleanFunction;
import org.jaxen.function.StringFunction;
import org.jaxen.saxpath.Operator;

/**
 * The <a href="https://www.w3.org/TR/xpath-10/#booleans">comparisons</a>. Jaxen's own misread
 * numbers, and swap the sides when nodes meet a boolean.
 *
 * @param operator a constant of {@link Operator}
 */
record Comparison(Expr left, Expr right, int operator) implements BinaryExpr {
  @Override
  public Object evaluate(Context context) throws JaxenException {
    Object a = left.evaluate(context);
    Object b = right.evaluate(context);
    boolean equality = operator == Operator.EQUALS || operator == Operator.NOT_EQUALS;
    if (a instanceof Boolean || b instanceof Boolean) {
      return holds(besideBoolean(a, equality), besideBoolean(b, equality));
    }
    if (equality && !(a instanceof Number || b instanceof Number)) {
      return holdsForSome(strings(a), strings(b));
    }
    double[] others = members(b).stream().mapToDouble(AsNumber::of).toArray();
    for (Object member : members(a)) {
      double number = AsNumber.of(member);
      for (double other : others) {
        if (holds(number, other)) {
          return true;
        }
      }
    }
    return false;
  }

  private static double besideBoolean(Object value, boolean equality) {
    return AsNumber.of(
        equality || value instanceof List
            ? BooleanFunction.evaluate(value, TreeNavigator.INSTANCE)
            : value);
  }

  private static List<?> members(Object value) {
    return value instanceof List<?> nodes ? nodes : List.of(value);
  }

  private static Set<String> strings(Object value) {
    Set<String> strings = new HashSet<>();
    for (Object member : members(value)) {
      strings.add(StringFunction.evaluate(member, TreeNavigator.INSTANCE));
    }
    return strings;
  }

  private boolean holdsForSome(Set<String> a, Set<String> b) {
    return operator == Operator.EQUALS
        ? !Collections.disjoint(a, b)
        : !a.isEmpty() && !b.isEmpty() && (a.size() > 1 || !a.equals(b));
  }

  private boolean holds(double a, double b) {
    return switch (operator) {
      case Operator.EQUALS -> a == b;
      case Operator.NOT_EQUALS -> a != b;
      case Operator.LESS_THAN -> a < b;
      case Operator.LESS_THAN_EQUALS -> a <= b;
      case Operator.GREATER_THAN -> a > b;
      default -> a >= b;
    };
  }

  @Override
  public Expr getLHS() {
    return left;
  }

  @Override
  public Expr getRHS() {
    return right;
  }

  @Override
  public String getOperator() {
    return switch (operator) {
      case Operator.EQUALS -> "=";
      case Operator.NOT_EQUALS -> "!=";
      case Operator.LESS_THAN -> "<";
      case Operator.LESS_THAN_EQUALS -> "<=";
      case Operator.GREATER_THAN -> ">";
      default -> ">=";
    };
  }

  @Override
  public String getText() {
    return "(" + left.getText() + " " + getOperator() + " " + right.getText() + ")";
  }

  @Override
  public Expr simplify() {
    return new Comparison(left.simplify(), right.simplify(), operator);
  }
}
