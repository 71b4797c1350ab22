package dev.pollard.dom.internal.css;

import dev.pollard.webidl.internal.Ascii;
import java.util.List;

/**
 * A <a href="https://drafts.csswg.org/css-syntax/#component-value">component value</a>: a token, or
 * a block or function with its contents. It does not change once the tokenizer has returned it.
 */
public final class Token {
  private final TokenType type;
  private final String value;
  private final double number;
  private final String source;
  private final int start;
  private int end;
  private List<Token> children = List.of();
  private int depth;
  private boolean cutOff;

  Token(TokenType type, String value, double number, String source, int start, int end) {
    this.type = type;
    this.value = value;
    this.number = number;
    this.source = source;
    this.start = start;
    this.end = end;
  }

  /** Completes a block or function. */
  void close(List<Token> contents, int end, boolean cutOff) {
    this.children = contents;
    this.end = end;
    this.cutOff = cutOff;
    depth = 1;
    for (Token child : contents) {
      depth = Math.max(depth, child.depth + 1);
    }
  }

  public TokenType type() {
    return type;
  }

  /** The name, string, URL, unit or character, without escapes. */
  public String value() {
    return value;
  }

  public String lowerValue() {
    return Ascii.toLower(value);
  }

  public double number() {
    return number;
  }

  /** The contents of a block or function. */
  public List<Token> children() {
    return children;
  }

  /** How many blocks deep the token goes. Whoever recurses over children checks this first. */
  public int depth() {
    return depth;
  }

  /** Whether the input ended before this block or function did. */
  public boolean isCutOff() {
    return cutOff;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** The token as it was written. */
  public String text() {
    return source.substring(start, end);
  }

  /** The text as it was written, from this token to the end of a later one. */
  public String textThrough(Token last) {
    return source.substring(start, last.end);
  }

  public boolean is(TokenType wanted) {
    return type == wanted;
  }

  public boolean isDelim(char c) {
    return type == TokenType.DELIM && value.charAt(0) == c;
  }

  public boolean isIdent(String name) {
    return type == TokenType.IDENT && Ascii.equalsIgnoreCase(value, name);
  }

  public boolean isFunction(String name) {
    return type == TokenType.FUNCTION && Ascii.equalsIgnoreCase(value, name);
  }

  /** Whether a numeric token was written with a sign. */
  public boolean isSigned() {
    return source.charAt(start) == '+' || source.charAt(start) == '-';
  }

  /** Whether this is a number or dimension written with neither a fraction nor an exponent. */
  public boolean isInteger() {
    if (type != TokenType.NUMBER && type != TokenType.DIMENSION) {
      return false;
    }
    int digitsEnd = Tokenizer.skipDigits(source, isSigned() ? start + 1 : start);
    return digitsEnd == Tokenizer.skipNumber(source, start);
  }

  @Override
  public String toString() {
    return text();
  }
}
