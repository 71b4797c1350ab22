package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenType;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code white-space}, whose old keywords each stand for a pair of values. */
final class WhiteSpaceShorthand extends PartsShorthand {
  private static final Map<String, List<String>> KEYWORDS =
      Map.of(
          "normal",
          List.of("collapse", "wrap"),
          "pre",
          List.of("preserve", "nowrap"),
          "pre-wrap",
          List.of("preserve", "wrap"),
          "pre-line",
          List.of("preserve-breaks", "wrap"));

  WhiteSpaceShorthand(String name, String definition) {
    super(name, definition);
  }

  @Override
  public @Nullable List<String> expand(List<Token> tokens) {
    List<String> pair =
        tokens.size() == 1 && tokens.get(0).is(TokenType.IDENT)
            ? KEYWORDS.get(tokens.get(0).lowerValue())
            : null;
    return pair != null ? pair : super.expand(tokens);
  }

  @Override
  public String serialize(List<String> values, boolean computed) {
    return KEYWORDS.keySet().stream()
        .filter(keyword -> values.equals(KEYWORDS.get(keyword)))
        .findFirst()
        .orElseGet(() -> super.serialize(values, computed));
  }
}
