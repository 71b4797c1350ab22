package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reduces {@code calc()}, {@code min()}, {@code max()} and {@code clamp()}. */
final class Calculation {
  private static final Set<String> MATH_FUNCTIONS =
      Set.copyOf(
          Ascii.split(
              "calc -webkit-calc min max clamp round mod rem abs sign sin cos tan asin acos atan atan2 pow sqrt hypot log exp"));

  private final TokenStream in;
  private final @Nullable Surroundings surroundings;

  private Calculation(List<Token> tokens, @Nullable Surroundings surroundings) {
    this.in = new TokenStream(TokenStream.withoutWhitespace(tokens));
    this.surroundings = surroundings;
  }

  /** Whether the token is a math function that may be valid though it cannot be reduced. */
  static boolean isIrreducible(Token token) {
    if (!token.is(TokenType.FUNCTION) && !token.is(TokenType.PARENTHESES)) {
      return false;
    }
    return isSum(token)
        ? token.children().stream().anyMatch(Calculation::isIrreducible)
        : MATH_FUNCTIONS.contains(token.lowerValue()) && !token.children().isEmpty();
  }

  private static boolean isSum(Token token) {
    return token.is(TokenType.PARENTHESES)
        || token.isFunction("calc")
        || token.isFunction("-webkit-calc");
  }

  /** The function's result, or null if it is invalid or cannot be reduced. */
  static @Nullable Quantity evaluate(Token function, @Nullable Surroundings surroundings) {
    if (isSum(function)) {
      return new Calculation(function.children(), surroundings).sum();
    }
    String name = function.lowerValue();
    if (!MATH_FUNCTIONS.contains(name)) {
      return null;
    }
    List<Double> amounts = new ArrayList<>();
    String unit = null;
    for (List<Token> argument : TokenStream.split(function.children(), ',')) {
      Quantity value = new Calculation(argument, surroundings).sum();
      if (value == null || !value.isOnly(unit == null ? value.terms().firstKey() : unit)) {
        return null;
      }
      unit = value.terms().firstKey();
      amounts.add(value.amount(unit));
    }
    double result =
        switch (name) {
          case "min" -> Collections.min(amounts);
          case "max" -> Collections.max(amounts);
          case "clamp" ->
              amounts.size() == 3
                  ? Math.max(amounts.get(0), Math.min(amounts.get(1), amounts.get(2)))
                  : Double.NaN;
          default -> Double.NaN;
        };
    return unit == null || Double.isNaN(result) ? null : Quantity.of(result, unit);
  }

  private @Nullable Quantity sum() {
    Quantity sum = product();
    while (sum != null && !in.atEnd()) {
      Token operator = in.next();
      Quantity term = operator.isDelim('+') || operator.isDelim('-') ? product() : null;
      if (term == null || term.isOnly("") != sum.isOnly("")) {
        return null;
      }
      sum = sum.plus(term.times(operator.isDelim('+') ? 1 : -1));
    }
    return sum != null && sum.terms().values().stream().allMatch(Double::isFinite) ? sum : null;
  }

  private @Nullable Quantity product() {
    Quantity product = operand();
    while (product != null && (in.peek().isDelim('*') || in.peek().isDelim('/'))) {
      boolean divide = in.next().isDelim('/');
      Quantity factor = operand();
      if (factor != null && factor.isOnly("")) {
        product = product.times(divide ? 1 / factor.amount("") : factor.amount(""));
      } else {
        product =
            factor != null && !divide && product.isOnly("")
                ? factor.times(product.amount(""))
                : null;
      }
    }
    return product;
  }

  private @Nullable Quantity operand() {
    Token token = in.next();
    if (token.is(TokenType.PARENTHESES)) {
      return evaluate(token, surroundings);
    }
    Quantity value = Quantity.parse(token, surroundings);
    boolean convertible = value != null && surroundings == null && token.is(TokenType.DIMENSION);
    return convertible ? Quantity.canonical(token.number(), token.lowerValue()) : value;
  }
}
