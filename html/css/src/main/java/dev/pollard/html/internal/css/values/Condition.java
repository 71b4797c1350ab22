package dev.pollard.html.internal.css.values;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@code not}, {@code and} and {@code or} of conditional rules, in three-valued logic. */
final class Condition {
  /** In this order, {@code and} is the least and {@code or} the greatest. */
  enum Truth {
    FALSE,
    UNKNOWN,
    TRUE;

    static Truth of(boolean value) {
      return value ? TRUE : FALSE;
    }

    Truth not() {
      return this == UNKNOWN ? this : of(this == FALSE);
    }
  }

  private Condition() {}

  /**
   * The truth of a condition, or null if the tokens are none.
   *
   * @param test judges a function, or parentheses that hold no condition
   */
  static @Nullable Truth evaluate(List<Token> tokens, Function<Token, Truth> test) {
    TokenStream in = new TokenStream(TokenStream.withoutWhitespace(tokens));
    boolean negated = in.skipIdent("not");
    Truth result = operand(in.next(), test);
    boolean and = in.peek().isIdent("and");
    while (result != null && !negated && in.skipIdent(and ? "and" : "or")) {
      Truth next = operand(in.next(), test);
      result = next == null || (next.compareTo(result) < 0) == and ? next : result;
    }
    return result == null || !in.atEnd() ? null : negated ? result.not() : result;
  }

  private static @Nullable Truth operand(Token token, Function<Token, Truth> test) {
    boolean parentheses = token.is(TokenType.PARENTHESES);
    if (!(parentheses || token.is(TokenType.FUNCTION)) || !ValueText.isWellFormed(List.of(token))) {
      return null;
    }
    Truth inner = parentheses ? evaluate(token.children(), test) : null;
    return inner == null ? test.apply(token) : inner;
  }
}
