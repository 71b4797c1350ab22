package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/**
 * A data type whose values are single tokens, such as {@code <color>} or {@code <length 0>}.
 *
 * @param least the lowest number that is allowed
 */
record DataType(String name, double least) implements Grammar {
  @Override
  public @Nullable Match match(Input input, int start) {
    String text =
        start < input.tokens().size()
            ? parse(input.tokens().get(start), input.surroundings())
            : null;
    return text == null ? null : Match.of(text, start + 1);
  }

  private @Nullable String parse(Token token, @Nullable Surroundings surroundings) {
    if (name.equals("color")) {
      return Colors.parse(token, surroundings);
    }
    if (name.equals("family")) {
      return token.is(TokenType.STRING) ? familyName(token.value()) : null;
    }
    boolean isFunction = token.is(TokenType.FUNCTION);
    String function = isFunction ? token.lowerValue() : "";
    Boolean accepted =
        switch (name) {
          case "any" -> !token.is(TokenType.BRACES);
          case "ident" ->
              token.is(TokenType.IDENT) && !Declaration.isWideKeyword(token.lowerValue());
          case "string" -> token.is(TokenType.STRING);
          case "url" -> ValueText.url(token) != null;
          case "names" -> token.is(TokenType.BRACKETS);
          case "image" ->
              ValueText.url(token) != null
                  || function.endsWith("gradient")
                  || function.endsWith("image-set");
          default -> name.endsWith("()") ? isFunction && name.equals(function + "()") : null;
        };
    if (accepted == null) {
      return numeric(token, surroundings);
    }
    return accepted ? ValueText.of(token, surroundings) : null;
  }

  /** Browsers drop the quotes of a name that is one identifier and no keyword. */
  private static String familyName(String name) {
    String keywords = "serif sans-serif monospace cursive fantasy system-ui math default";
    boolean bare =
        !name.isEmpty()
            && CssText.identifier(name).equals(name)
            && !Ascii.containsTokenIgnoreCase(keywords, name)
            && !Declaration.isWideKeyword(Ascii.toLower(name));
    return bare ? name : CssText.string(name);
  }

  private @Nullable String numeric(Token token, @Nullable Surroundings surroundings) {
    boolean literal = !token.is(TokenType.FUNCTION);
    if (literal && (token.number() < least || (name.equals("integer") && !token.isInteger()))) {
      return null;
    }
    if (token.is(TokenType.NUMBER) && token.number() == 0 && name.startsWith("length")) {
      return "0px";
    }
    Quantity quantity = Quantity.parse(token, surroundings);
    boolean valid =
        quantity == null
            ? !literal && Calculation.isIrreducible(token)
            : quantity.isA(name.equals("integer") ? "number" : name);
    return valid ? ValueText.of(token, surroundings) : null;
  }
}
