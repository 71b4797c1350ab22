package dev.pollard.dom.internal.selectors;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.webidl.internal.Ascii;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The <a href="https://drafts.csswg.org/css-syntax/#anb-microsyntax">An+B</a> notation. */
record AnPlusB(int a, int b) {
  /** The formula that the tokens spell, or null if they spell none. */
  static @Nullable AnPlusB parse(List<Token> tokens) {
    TokenStream in = new TokenStream(TokenStream.trim(tokens));
    AnPlusB formula = read(in);
    return in.atEnd() ? formula : null;
  }

  private static @Nullable AnPlusB read(TokenStream in) {
    if (in.skipIdent("odd")) {
      return new AnPlusB(2, 1);
    }
    if (in.skipIdent("even")) {
      return new AnPlusB(2, 0);
    }
    boolean plus = in.skipDelim('+');
    Token first = in.next();
    String name = first.lowerValue();
    if (first.is(TokenType.IDENT)) {
      return !plus && name.startsWith("-") ? readB(-1, name.substring(1), in) : readB(1, name, in);
    }
    if (plus || !first.isInteger()) {
      return null;
    }
    int number = (int) first.number();
    return first.is(TokenType.NUMBER) ? new AnPlusB(0, number) : readB(number, name, in);
  }

  /** The tokenizer takes a minus and digits after the n for part of one name. */
  private static @Nullable AnPlusB readB(int a, String name, TokenStream in) {
    in.skipWhitespace();
    if (name.equals("n-")) {
      return withUnsigned(a, -1, in);
    }
    if (name.startsWith("n-")) {
      return withDigits(a, name.substring(2));
    }
    if (!name.equals("n")) {
      return null;
    }
    if (in.atEnd()) {
      return new AnPlusB(a, 0);
    }
    Token next = in.next();
    if (next.isDelim('+') || next.isDelim('-')) {
      return withUnsigned(a, next.isDelim('+') ? 1 : -1, in);
    }
    return isInteger(next) && next.isSigned() ? new AnPlusB(a, (int) next.number()) : null;
  }

  private static @Nullable AnPlusB withUnsigned(int a, int sign, TokenStream in) {
    in.skipWhitespace();
    Token b = in.next();
    return isInteger(b) && !b.isSigned() ? new AnPlusB(a, (int) (sign * b.number())) : null;
  }

  private static @Nullable AnPlusB withDigits(int a, String digits) {
    for (int i = 0; i < digits.length(); i++) {
      if (!Ascii.isDigit(digits.charAt(i))) {
        return null;
      }
    }
    return new AnPlusB(a, (int) -Double.parseDouble(digits));
  }

  private static boolean isInteger(Token token) {
    return token.is(TokenType.NUMBER) && token.isInteger();
  }

  boolean includes(int index) {
    long distance = (long) index - b;
    return a == 0 ? distance == 0 : distance % a == 0 && distance / a >= 0;
  }

  /** The highest index that the formula may include. */
  int bound() {
    return a > 0 ? Integer.MAX_VALUE : b;
  }

  @Override
  public String toString() {
    if (a == 0) {
      return Integer.toString(b);
    }
    String factor = a == 1 ? "" : a == -1 ? "-" : Integer.toString(a);
    return factor + "n" + (b > 0 ? "+" : "") + (b == 0 ? "" : Integer.toString(b));
  }
}
