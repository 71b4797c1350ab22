package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A number, percentage or dimension.
 *
 * @param unit in lower case, and empty for a plain number
 */
public record Quantity(double amount, String unit) implements Calculation {
  /** The pixels of a computed length or percentage, or NaN if the text is something else. */
  public static double pixels(String text, double hundredPercent) {
    return new Value(text).resolve(hundredPercent);
  }

  /** The quantity of a numeric token with a known unit, or null. */
  static @Nullable Quantity of(Token token) {
    return switch (token.type()) {
      case NUMBER, PERCENTAGE -> new Quantity(token.number(), token.value());
      case DIMENSION ->
          !token.value().equals("%") && CssUnits.kindOf(token.lowerValue()) != null
              ? new Quantity(token.number(), token.lowerValue())
              : null;
      default -> null;
    };
  }

  /** This in the canonical unit of its kind, if the surroundings or their absence allow that. */
  Quantity resolved(@Nullable Surroundings surroundings) {
    CssUnits.Kind kind = CssUnits.kindOf(unit);
    double factor = CssUnits.factorOf(unit, surroundings);
    return kind == null || Double.isNaN(factor)
        ? this
        : new Quantity(amount * factor, kind.canonicalUnit);
  }

  /** Whether amounts in this unit can be compared without knowing more. Percentages cannot. */
  boolean isAbsolute() {
    CssUnits.Kind kind = CssUnits.kindOf(unit);
    return kind != null && kind != CssUnits.Kind.PERCENTAGE && kind.canonicalUnit.equals(unit);
  }

  Quantity with(double other) {
    return new Quantity(other, unit);
  }

  @Override
  public Calculation simplified(UnaryOperator<Quantity> resolve) {
    return resolve.apply(this);
  }

  @Override
  public String expression() {
    if (Double.isFinite(amount)) {
      return CssText.number(amount) + unit;
    }
    String keyword = Double.isNaN(amount) ? "NaN" : amount > 0 ? "infinity" : "-infinity";
    return unit.isEmpty() ? keyword : keyword + " * 1" + unit;
  }

  @Override
  public String toString() {
    return Double.isFinite(amount) ? expression() : function();
  }
}
