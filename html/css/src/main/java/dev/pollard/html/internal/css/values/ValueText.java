package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes tokens in canonical form without knowing their grammar. */
public final class ValueText {
  /** Values nested deeper are invalid, which bounds all recursion over them. */
  private static final int MAX_DEPTH = 32;

  private ValueText() {}

  /** Whether the tokens could be the value of some property. */
  public static boolean isWellFormed(List<Token> tokens) {
    return tokens.stream()
        .noneMatch(token -> token.isDelim('!') || token.isDelim(';') || isBroken(token));
  }

  static boolean isTooDeep(Token token) {
    return token.depth() > MAX_DEPTH;
  }

  private static boolean isBroken(Token token) {
    return switch (token.type()) {
      case BAD_STRING, BAD_URL, CLOSER -> true;
      default -> isTooDeep(token) || token.children().stream().anyMatch(ValueText::isBroken);
    };
  }

  /** Joins words with spaces, except before commas. */
  static String join(List<String> words) {
    StringBuilder out = new StringBuilder();
    for (String word : words) {
      out.append(out.isEmpty() || word.equals(",") ? "" : " ").append(word);
    }
    return out.toString();
  }

  static String of(List<Token> tokens, @Nullable Surroundings surroundings) {
    return join(
        TokenStream.withoutWhitespace(tokens).stream()
            .map(token -> of(token, surroundings))
            .toList());
  }

  static String of(Token token, @Nullable Surroundings surroundings) {
    String url = url(token);
    if (url != null) {
      return CssText.url(surroundings == null ? url : surroundings.resolveUrl(url));
    }
    String numeric = numeric(token, surroundings);
    if (numeric != null) {
      return numeric;
    }
    return switch (token.type()) {
      case STRING -> CssText.string(token.value());
      case IDENT -> CssText.identifier(token.value());
      case FUNCTION ->
          CssText.identifier(token.value()) + "(" + arguments(token, surroundings) + ")";
      case PARENTHESES -> "(" + of(token.children(), surroundings) + ")";
      case BRACKETS -> "[" + of(token.children(), surroundings) + "]";
      default -> token.text();
    };
  }

  /** The text of a number, dimension or math function of any type, or null if the token is none. */
  private static @Nullable String numeric(Token token, @Nullable Surroundings surroundings) {
    if (Quantity.of(token) == null && !CalculationParser.isMathFunction(token)) {
      return null;
    }
    for (CssUnits.Kind kind : CssUnits.Kind.values()) {
      CssUnits.Kind percentages = kind == CssUnits.Kind.NUMBER ? null : kind;
      String text =
          new NumericType(
                  kind, percentages, false, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
              .text(token, surroundings);
      if (text != null) {
        return text;
      }
    }
    return null;
  }

  private static String arguments(Token function, @Nullable Surroundings surroundings) {
    String name = function.lowerValue();
    boolean hasColors = name.endsWith("gradient");
    List<String> words = new ArrayList<>();
    for (Token token : TokenStream.withoutWhitespace(function.children())) {
      String color = hasColors ? Colors.parse(token, surroundings) : null;
      boolean zeroLength =
          Set.of("rect", "inset", "circle", "ellipse", "polygon", "xywh").contains(name)
              && token.is(TokenType.NUMBER)
              && token.number() == 0;
      words.add(color != null ? color : zeroLength ? "0px" : of(token, surroundings));
    }
    String text = join(words);
    // What only repeats a default is left out.
    return switch (name) {
      case "counter", "counters" -> text.replaceFirst(", decimal$", "");
      case "linear-gradient", "repeating-linear-gradient" -> text.replaceFirst("^to bottom, ", "");
      case "radial-gradient", "repeating-radial-gradient" ->
          text.replaceFirst("^(ellipse ?)?(farthest-corner ?)?(, )?", "");
      default -> text;
    };
  }

  /** The address in a {@code url()} of either form, or null if the token is none. */
  public static @Nullable String url(Token token) {
    if (token.isFunction("url")) {
      List<Token> arguments = TokenStream.trim(token.children());
      return arguments.size() == 1 && arguments.get(0).is(TokenType.STRING)
          ? arguments.get(0).value()
          : null;
    }
    return token.is(TokenType.URL) ? token.value() : null;
  }
}
