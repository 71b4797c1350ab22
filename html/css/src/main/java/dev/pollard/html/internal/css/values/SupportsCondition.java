package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.dom.internal.selectors.SelectorParser;
import dev.pollard.html.internal.css.values.Condition.Truth;
import java.util.List;
import java.util.Set;

/**
 * The condition of <a
 * href="https://drafts.csswg.org/css-conditional/#at-supports">{@code @supports}</a>.
 */
public final class SupportsCondition {
  /**
   * These are parsed and computed, but layout ignores them. A page that asks takes its fallback.
   */
  private static final Set<String> IGNORED =
      Set.of("column-count", "column-width", "field-sizing", "zoom");

  private SupportsCondition() {}

  /** Whether what a property was set to is valid, and is not something that layout ignores. */
  public static boolean works(List<Declaration> parsed) {
    return !parsed.isEmpty()
        && parsed.stream()
            .noneMatch(
                part -> IGNORED.contains(part.name()) && !Declaration.isWideKeyword(part.value()));
  }

  public static boolean isValid(List<Token> tokens) {
    return Condition.evaluate(tokens, token -> Truth.FALSE) != null;
  }

  /** Whether the tokens are a condition that holds, or a declaration that is supported. */
  public static boolean holds(List<Token> tokens) {
    return Condition.evaluate(tokens, token -> Truth.of(isSupported(token))) == Truth.TRUE
        || isDeclaration(tokens);
  }

  private static boolean isSupported(Token token) {
    if (token.isFunction("selector")) {
      return SelectorParser.supports(token.children());
    }
    return token.is(TokenType.PARENTHESES) && isDeclaration(token.children());
  }

  private static boolean isDeclaration(List<Token> tokens) {
    List<Declaration> parsed = DeclarationBlock.parseDeclaration(tokens, false);
    return works(parsed)
        && parsed.stream()
            .noneMatch(
                part ->
                    part.name().startsWith("grid-template") && part.value().startsWith("subgrid"));
  }
}
