package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.html.internal.css.values.CssUnits.Kind;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a math function, and checks that its units add up. The depth of values bounds the
 * recursion.
 */
final class CalculationParser {
  private static final Set<String> NAMES =
      Set.copyOf(
          Ascii.split(
              "calc -webkit-calc min max clamp round mod rem abs sign sin cos tan asin acos atan"
                  + " atan2 pow sqrt hypot log exp"));
  private static final Map<String, Double> CONSTANTS =
      Map.of(
          "e",
          Math.E,
          "pi",
          Math.PI,
          "infinity",
          Double.POSITIVE_INFINITY,
          "-infinity",
          Double.NEGATIVE_INFINITY,
          "nan",
          Double.NaN);

  /** A tree with its type: the power of each kind of unit in it, where that is not zero. */
  private record Typed(Calculation tree, Map<Kind, Integer> type) {}

  private final @Nullable Kind percentages;
  private final Map<String, Double> keywords;

  private CalculationParser(@Nullable Kind percentages, Map<String, Double> keywords) {
    this.percentages = percentages;
    this.keywords = keywords;
  }

  static boolean isMathFunction(Token token) {
    return token.is(TokenType.FUNCTION) && NAMES.contains(token.lowerValue());
  }

  /**
   * The tree of a numeric token or a math function, or null unless it is one of the wanted kind.
   *
   * @param percentages the kind that percentages count as, or null if there may be none
   * @param keywords numbers that may be named, as the channels of a relative colour are
   */
  static @Nullable Calculation parse(
      Token token, Kind wanted, @Nullable Kind percentages, Map<String, Double> keywords) {
    boolean bare =
        token.is(TokenType.PARENTHESES)
            || (token.is(TokenType.IDENT) && !keywords.containsKey(token.lowerValue()));
    Typed typed = bare ? null : new CalculationParser(percentages, keywords).operand(token);
    return typed != null && typed.type.equals(typeOf(wanted)) ? typed.tree : null;
  }

  private static Map<Kind, Integer> typeOf(Kind kind) {
    return kind == Kind.NUMBER ? Map.of() : Map.of(kind, 1);
  }

  private @Nullable Typed operand(Token token) {
    if (token.is(TokenType.PARENTHESES)
        || token.isFunction("calc")
        || token.isFunction("-webkit-calc")) {
      return sum(token.children());
    }
    if (token.is(TokenType.IDENT)) {
      Double number = keywords.getOrDefault(token.lowerValue(), CONSTANTS.get(token.lowerValue()));
      return number == null ? null : new Typed(new Quantity(number, ""), Map.of());
    }
    Quantity quantity = Quantity.of(token);
    if (quantity == null) {
      return isMathFunction(token) ? function(token) : null;
    }
    Kind kind = token.is(TokenType.PERCENTAGE) ? percentages : CssUnits.kindOf(quantity.unit());
    return kind == null ? null : new Typed(quantity, typeOf(kind));
  }

  private @Nullable Typed sum(List<Token> tokens) {
    TokenStream in = new TokenStream(TokenStream.trim(tokens));
    Typed first = product(in);
    if (first == null || in.atEnd()) {
      return first;
    }
    List<Calculation> terms = new ArrayList<>(List.of(first.tree));
    while (!in.atEnd()) {
      boolean spaced = in.peek(-1).is(TokenType.WHITESPACE);
      boolean subtracts = in.skipDelim('-');
      Typed term =
          spaced && (subtracts || in.skipDelim('+')) && in.skipWhitespace() ? product(in) : null;
      if (term == null || !term.type.equals(first.type)) {
        return null;
      }
      terms.add(subtracts ? Operation.negated(term.tree) : term.tree);
    }
    return new Typed(new Operation(Operation.SUM, terms), first.type);
  }

  private @Nullable Typed product(TokenStream in) {
    List<Calculation> factors = new ArrayList<>();
    Map<Kind, Integer> type = new EnumMap<>(Kind.class);
    boolean divides = false;
    do {
      in.skipWhitespace();
      Typed factor = operand(in.next());
      if (factor == null) {
        return null;
      }
      int sign = divides ? -1 : 1;
      factor.type.forEach((kind, power) -> type.merge(kind, sign * power, Integer::sum));
      factors.add(
          divides ? new Operation(Operation.RECIPROCAL, List.of(factor.tree)) : factor.tree);
      in.skipWhitespace();
      divides = in.skipDelim('/');
    } while (divides || in.skipDelim('*'));
    type.values().removeIf(power -> power == 0);
    return new Typed(
        factors.size() == 1 ? factors.get(0) : new Operation(Operation.PRODUCT, factors), type);
  }

  private @Nullable Typed function(Token function) {
    List<List<Token>> runs = TokenStream.split(function.children(), ',');
    String name = nameTakingKeywords(function.lowerValue(), runs);
    List<Calculation> arguments = new ArrayList<>();
    Map<Kind, Integer> type = null;
    for (List<Token> run : runs) {
      Typed argument = sum(run);
      if (argument == null || (type != null && !type.equals(argument.type))) {
        return null;
      }
      type = argument.type;
      arguments.add(argument.tree);
    }
    Map<Kind, Integer> result = type == null ? null : resultType(name, arguments.size(), type);
    return result == null ? null : new Typed(new Operation(name, arguments), result);
  }

  /**
   * Takes a rounding strategy, or a missing bound of {@code clamp()}, out of the arguments and into
   * the name.
   */
  private static String nameTakingKeywords(String name, List<List<Token>> runs) {
    if (name.equals("round")) {
      String strategy = keyword(runs.get(0));
      return MathFunctions.isRounding(strategy) ? keyword(runs.remove(0)) : "nearest";
    }
    if (!name.equals("clamp") || runs.size() != 3) {
      return name;
    }
    boolean noHighest = keyword(runs.get(2)).equals("none");
    boolean noLowest = keyword(runs.get(0)).equals("none");
    if (noHighest) {
      runs.remove(2);
    }
    if (noLowest) {
      runs.remove(0);
    }
    return noHighest ? "max" : noLowest ? "min" : name;
  }

  private static String keyword(List<Token> run) {
    return run.size() == 1 && run.get(0).is(TokenType.IDENT) ? run.get(0).lowerValue() : "";
  }

  /** The type of the function's result, or null if it does not take such arguments. */
  private static @Nullable Map<Kind, Integer> resultType(
      String name, int count, Map<Kind, Integer> type) {
    boolean numbers = type.isEmpty();
    boolean valid =
        switch (name) {
          case "min", "max", "hypot" -> true;
          case "clamp" -> count == 3;
          case "mod", "rem", "atan2" -> count == 2;
          case "abs", "sign" -> count == 1;
          case "sin", "cos", "tan" -> count == 1 && (numbers || type.equals(typeOf(Kind.ANGLE)));
          case "asin", "acos", "atan", "sqrt", "exp" -> count == 1 && numbers;
          case "pow" -> count == 2 && numbers;
          case "log" -> count <= 2 && numbers;
          default -> count == 2 || (count == 1 && numbers);
        };
    return !valid
        ? null
        : switch (name) {
          case "sign", "sin", "cos", "tan" -> Map.of();
          case "asin", "acos", "atan", "atan2" -> typeOf(Kind.ANGLE);
          default -> type;
        };
  }
}
