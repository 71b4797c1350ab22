package dev.pollard.dom.xpath;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jaxen.Context;
import org.jaxen.Function;
import org.jaxen.FunctionCallException;
import org.jaxen.JaxenException;
import org.jaxen.XPathFunctionContext;
import org.jaxen.expr.Expr;
import org.jaxen.function.CeilingFunction;
import org.jaxen.function.FloorFunction;
import org.jaxen.function.RoundFunction;
import org.jaxen.function.StringFunction;
import org.jaxen.function.SubstringFunction;

/**
 * An operand <a href="https://www.w3.org/TR/xpath-10/#function-number">as a number</a>. Jaxen would
 * read it as Java does, to which "5d", "1e3" and "Infinity" are numbers.
 */
record AsNumber(Expr operand) implements Expr {
  private static final Pattern NUMBER =
      Pattern.compile("[ \t\r\n]*+-?(?:[0-9]++(?:\\.[0-9]*+)?|\\.[0-9]++)[ \t\r\n]*+");

  static double of(Object value) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    String text = StringFunction.evaluate(value, TreeNavigator.INSTANCE);
    return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
  }

  /** Replaces the functions that take numbers. */
  static void replaceConversions(XPathFunctionContext functions) {
    functions.registerFunction(null, "number", AsNumber::number);
    functions.registerFunction(null, "sum", AsNumber::sum);
    functions.registerFunction(null, "floor", withNumbers(new FloorFunction(), 0));
    functions.registerFunction(null, "ceiling", withNumbers(new CeilingFunction(), 0));
    functions.registerFunction(null, "round", withNumbers(new RoundFunction(), 0));
    functions.registerFunction(null, "substring", withNumbers(new SubstringFunction(), 1));
  }

  private static Function withNumbers(Function function, int firstNumber) {
    return (context, arguments) -> {
      List<Object> converted = new ArrayList<>();
      for (Object argument : arguments) {
        converted.add(converted.size() < firstNumber ? argument : Double.valueOf(of(argument)));
      }
      return function.call(context, converted);
    };
  }

  private static Double number(Context context, List<?> arguments) throws FunctionCallException {
    if (arguments.size() > 1) {
      throw new FunctionCallException("number() takes at most one argument");
    }
    return of(arguments.isEmpty() ? context.getNodeSet() : arguments.get(0));
  }

  private static Double sum(Context context, List<?> arguments) throws FunctionCallException {
    if (arguments.size() != 1 || !(arguments.get(0) instanceof List<?> nodes)) {
      throw new FunctionCallException("sum() takes one set of nodes");
    }
    double sum = 0;
    for (Object node : nodes) {
      sum += of(node);
    }
    return sum;
  }

  @Override
  public Object evaluate(Context context) throws JaxenException {
    return of(operand.evaluate(context));
  }

  @Override
  public String getText() {
    return operand.getText();
  }

  @Override
  public Expr simplify() {
    return new AsNumber(operand.simplify());
  }
}
