package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.html.internal.css.values.CssUnits.Kind;
import dev.pollard.webidl.internal.Ascii;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A numeric data type such as {@code <length-percentage 0>}, whose values are literals or math
 * functions.
 *
 * @param percentages the kind that percentages count as, or null if there may be none
 */
record NumericType(
    Kind kind, @Nullable Kind percentages, boolean integer, double least, double most)
    implements Grammar {
  /** What an infinite length computes to, as in Chromium. */
  private static final double MAX_LENGTH = 33_554_400;

  /** What an infinite angle computes to: a whole number of turns. */
  private static final double MAX_ANGLE = 3.6e15;

  static final NumericType LENGTH_PERCENTAGE =
      Objects.requireNonNull(
          named("length-percentage", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));

  /** The type with this name, or null if the name is not that of a numeric type. */
  static @Nullable NumericType named(String name, double least, double most) {
    boolean integer = name.equals("integer");
    String plain = integer ? "number" : name.replace("-percentage", "");
    for (Kind kind : Kind.values()) {
      if (Ascii.equalsIgnoreCase(kind.name(), plain)) {
        return new NumericType(
            kind, name.endsWith("percentage") ? kind : null, integer, least, most);
      }
    }
    return null;
  }

  /**
   * The quantity of a literal or a math function of any kind, if the surroundings let it be worked
   * out.
   */
  static @Nullable Quantity evaluate(
      Token token, @Nullable Surroundings surroundings, Map<String, Double> keywords) {
    for (Kind kind : Kind.values()) {
      Calculation tree = CalculationParser.parse(token, kind, Kind.PERCENTAGE, keywords);
      if (tree != null) {
        Calculation simple =
            tree.simplified(
                leaf ->
                    kind == Kind.PERCENTAGE
                        ? asNumber(leaf.resolved(surroundings))
                        : leaf.resolved(surroundings));
        return simple instanceof Quantity result
            ? new Quantity(result.amount(), kind == Kind.PERCENTAGE ? "%" : result.unit())
            : null;
      }
    }
    return null;
  }

  /** Where percentages refer to nothing else, they can be compared and rounded like numbers. */
  private static Quantity asNumber(Quantity leaf) {
    return leaf.unit().equals("%") ? new Quantity(leaf.amount(), "") : leaf;
  }

  @Override
  public @Nullable Match match(Input input, int start) {
    String text =
        start < input.tokens().size()
            ? text(input.tokens().get(start), input.surroundings())
            : null;
    return text == null ? null : Match.of(text, start + 1);
  }

  /**
   * The token's canonical text, computed if there are surroundings, or null if it is not of this
   * type.
   */
  @Nullable String text(Token token, @Nullable Surroundings surroundings) {
    boolean literal = !token.is(TokenType.FUNCTION);
    if (literal
        && (token.is(TokenType.IDENT)
            || token.number() < least
            || token.number() > most
            || (integer && !token.isInteger()))) {
      return null;
    }
    if (kind == Kind.LENGTH && token.is(TokenType.NUMBER) && token.number() == 0) {
      return "0px";
    }
    Calculation tree = tree(token);
    if (tree == null || (literal && surroundings == null)) {
      return tree == null ? null : tree.toString();
    }
    Calculation simple = tree.simplified(leaf -> leaf.resolved(surroundings));
    if (surroundings == null) {
      return simple.function();
    }
    if (kind == Kind.PERCENTAGE) {
      simple = Objects.requireNonNullElse(evaluate(token, surroundings, Map.of()), simple);
    }
    return simple instanceof Quantity result
        ? inRange(result).toString()
        : withoutZeroLength(simple.simplified(NumericType::finite));
  }

  /** As in Chromium, a percentage plus no pixels computes to the percentage. */
  private static String withoutZeroLength(Calculation value) {
    return value instanceof Operation sum
            && sum.name().equals(Operation.SUM)
            && sum.operands().size() == 2
            && sum.operands().get(0) instanceof Quantity percentage
            && sum.operands().get(1) instanceof Quantity length
            && length.amount() == 0
        ? percentage.toString()
        : value.function();
  }

  @Nullable Calculation tree(Token token) {
    return CalculationParser.parse(token, kind, percentages, Map.of());
  }

  private Quantity inRange(Quantity result) {
    double amount = Math.max(least, Math.min(most, finite(result).amount()));
    return result.with(
        integer
            ? Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, Math.floor(amount + 0.5)))
            : amount);
  }

  private static Quantity finite(Quantity result) {
    double limit =
        result.unit().equals("px")
            ? MAX_LENGTH
            : result.unit().equals("deg") ? MAX_ANGLE : Float.MAX_VALUE;
    return result.with(
        Double.isNaN(result.amount()) ? 0 : Math.max(-limit, Math.min(limit, result.amount())));
  }
}
