package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.dom.internal.selectors.SelectorParser;
import dev.pollard.html.internal.css.values.Condition.Truth;
import java.util.List;

/**
 * The condition of <a
 * href="https://drafts.csswg.org/css-conditional/#at-supports">{@code @supports}</a>.
 */
public final class SupportsCondition {
  private SupportsCondition() {}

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
    return !DeclarationBlock.parseDeclaration(tokens, false).isEmpty();
  }
}
