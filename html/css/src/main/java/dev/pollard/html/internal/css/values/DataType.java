package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.CssText;
import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/** A data type other than a number whose values are single tokens, such as {@code <color>}. */
record DataType(String name) implements Grammar {
  private static final String GENERIC_FAMILIES =
      "serif sans-serif monospace cursive fantasy system-ui math default";

  @Override
  public @Nullable Match match(Input input, int start) {
    String text =
        start < input.tokens().size()
            ? parse(input.tokens().get(start), input.surroundings())
            : null;
    return text == null ? null : Match.of(text, start + 1);
  }

  private @Nullable String parse(Token token, @Nullable Surroundings surroundings) {
    return switch (name) {
      case "color" -> Colors.parse(token, surroundings);
      case "family" -> token.is(TokenType.STRING) ? familyName(token.value()) : null;
      case "zero" -> token.is(TokenType.NUMBER) && token.number() == 0 ? "0deg" : null;
      default -> accepts(token) ? ValueText.of(token, surroundings) : null;
    };
  }

  private boolean accepts(Token token) {
    String function = token.is(TokenType.FUNCTION) ? token.lowerValue() : "";
    return switch (name) {
      case "ident" -> isIdentifier(token);
      case "name" -> isIdentifier(token) && !token.isIdent("none");
      case "line-name" -> isLineName(token);
      case "dashed-ident" -> token.is(TokenType.IDENT) && token.value().startsWith("--");
      case "string" -> token.is(TokenType.STRING);
      case "url" -> ValueText.url(token) != null;
      case "names" ->
          token.is(TokenType.BRACKETS)
              && TokenStream.withoutWhitespace(token.children()).stream()
                  .allMatch(DataType::isLineName);
      case "image" ->
          ValueText.url(token) != null
              || (!token.children().isEmpty()
                  && (function.endsWith("gradient") || function.endsWith("image-set")));
      default -> name.equals(function + "()") && !TokenStream.trim(token.children()).isEmpty();
    };
  }

  private static boolean isIdentifier(Token token) {
    return token.is(TokenType.IDENT)
        && !Declaration.isWideKeyword(token.lowerValue())
        && !token.isIdent("default");
  }

  private static boolean isLineName(Token token) {
    return isIdentifier(token) && !token.isIdent("span") && !token.isIdent("auto");
  }

  /** Browsers drop the quotes of a name that is one identifier and no keyword. */
  private static String familyName(String name) {
    boolean bare =
        !name.isEmpty()
            && CssText.identifier(name).equals(name)
            && !Ascii.containsTokenIgnoreCase(GENERIC_FAMILIES, name)
            && !Declaration.isWideKeyword(Ascii.toLower(name));
    return bare ? name : CssText.string(name);
  }
}
