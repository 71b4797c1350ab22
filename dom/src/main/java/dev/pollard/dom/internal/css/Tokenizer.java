package dev.pollard.dom.internal.css;

import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * <a href="https://drafts.csswg.org/css-syntax/#tokenization">Tokenizes</a> CSS. It never fails.
 */
public final class Tokenizer {
  private static final char REPLACEMENT = '\uFFFD';

  /** Stands for the end of the input, which holds no NUL once it is preprocessed. */
  private static final char EOF = 0;

  private final String source;
  private int start;
  private int position;

  private Tokenizer(String text) {
    source = preprocess(text);
  }

  /** The text's component values. Comments are dropped. */
  public static List<Token> tokenize(String text) {
    return new Tokenizer(text).componentValues();
  }

  // Line ends are left as they are, so that offsets stay those of the caller's text.
  private static String preprocess(String text) {
    char[] changed = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isSurrogate(c) && text.codePointAt(i) > Character.MAX_VALUE) {
        i++;
      } else if (c == 0 || Character.isSurrogate(c)) {
        changed = changed == null ? text.toCharArray() : changed;
        changed[i] = REPLACEMENT;
      }
    }
    return changed == null ? text : new String(changed);
  }

  private List<Token> componentValues() {
    // One stack holds every token; a block's contents lie above it until it closes.
    List<Token> tokens = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    while (skipComments()) {
      Token token = next();
      if (token.is(TokenType.CLOSER) && !open.isEmpty() && closes(token, tokens.get(open.peek()))) {
        close(tokens, open.pop(), false);
        continue;
      }
      if (closerOf(token) != EOF) {
        open.push(tokens.size());
      }
      tokens.add(token);
    }
    while (!open.isEmpty()) {
      close(tokens, open.pop(), true);
    }
    return tokens;
  }

  private void close(List<Token> tokens, int block, boolean cutOff) {
    List<Token> contents = tokens.subList(block + 1, tokens.size());
    tokens.get(block).close(List.copyOf(contents), position, cutOff);
    contents.clear();
  }

  private static boolean closes(Token closer, Token block) {
    return closer.value().charAt(0) == closerOf(block);
  }

  /** The character that ends the block or function, or NUL for any other token. */
  static char closerOf(Token token) {
    TokenType type = token.type();
    if (type == TokenType.FUNCTION || type == TokenType.PARENTHESES) {
      return ')';
    }
    if (type == TokenType.BRACKETS) {
      return ']';
    }
    return type == TokenType.BRACES ? '}' : EOF;
  }

  /** Returns whether any input is left. */
  private boolean skipComments() {
    while (peek(0) == '/' && peek(1) == '*') {
      int end = source.indexOf("*/", position + 2);
      position = end < 0 ? source.length() : end + 2;
    }
    return position < source.length();
  }

  private Token next() {
    start = position;
    char c = peek(0);
    if (Ascii.isWhitespace(c)) {
      position = Ascii.skipWhitespace(source, position);
      return token(TokenType.WHITESPACE, " ");
    }
    if (skipNumber(source, position) > position) {
      return numeric();
    }
    if (skip("-->") || skip("<!--")) {
      return token(TokenType.HTML_COMMENT, "");
    }
    if (startsIdent()) {
      return identLike();
    }
    position++;
    if (c == '#' && (isNameChar(peek(0)) || startsEscape(0))) {
      return token(startsIdent() ? TokenType.ID : TokenType.HASH, name());
    }
    if (c == '@' && startsIdent()) {
      return token(TokenType.AT_KEYWORD, name());
    }
    return switch (c) {
      case '"', '\'' -> string(c);
      case '(' -> token(TokenType.PARENTHESES, "(");
      case '[' -> token(TokenType.BRACKETS, "[");
      case '{' -> token(TokenType.BRACES, "{");
      case ')', ']', '}' -> token(TokenType.CLOSER, String.valueOf(c));
      default -> token(TokenType.DELIM, String.valueOf(c));
    };
  }

  private Token numeric() {
    position = skipNumber(source, start);
    double number = Double.parseDouble(source.substring(start, position));
    number = Math.max(-Float.MAX_VALUE, Math.min(number, Float.MAX_VALUE));
    if (startsIdent()) {
      String unit = name();
      return new Token(TokenType.DIMENSION, unit, number, source, start, position);
    }
    return skip("%")
        ? new Token(TokenType.PERCENTAGE, "%", number, source, start, position)
        : new Token(TokenType.NUMBER, "", number, source, start, position);
  }

  /** The end of the number at the offset, or the offset if there is none. */
  static int skipNumber(String text, int offset) {
    int digits = skipSign(text, offset);
    int end = skipDigits(text, digits);
    if (charAt(text, end) == '.' && Ascii.isDigit(charAt(text, end + 1))) {
      end = skipDigits(text, end + 1);
    }
    if (end == digits) {
      return offset;
    }
    int exponent = skipSign(text, end + 1);
    boolean hasExponent =
        Ascii.toLower(charAt(text, end)) == 'e' && Ascii.isDigit(charAt(text, exponent));
    return hasExponent ? skipDigits(text, exponent) : end;
  }

  private static int skipSign(String text, int offset) {
    char c = charAt(text, offset);
    return c == '+' || c == '-' ? offset + 1 : offset;
  }

  static int skipDigits(String text, int offset) {
    int end = offset;
    while (Ascii.isDigit(charAt(text, end))) {
      end++;
    }
    return end;
  }

  private Token identLike() {
    String name = name();
    if (!skip("(")) {
      return token(TokenType.IDENT, name);
    }
    if (Ascii.equalsIgnoreCase(name, "url")) {
      int argument = Ascii.skipWhitespace(source, position);
      char c = charAt(source, argument);
      if (c != '"' && c != '\'') {
        position = argument;
        return url();
      }
    }
    return token(TokenType.FUNCTION, name);
  }

  private Token string(char quote) {
    StringBuilder value = new StringBuilder();
    for (char c = peek(0); c != EOF; c = peek(0)) {
      if (isNewline(c)) {
        return token(TokenType.BAD_STRING, "");
      }
      position++;
      if (c == quote) {
        break;
      } else if (c != '\\') {
        value.append(c);
      } else if (isNewline(peek(0))) {
        skipOneWhitespace();
      } else if (peek(0) != EOF) {
        value.appendCodePoint(escape());
      }
    }
    return token(TokenType.STRING, value.toString());
  }

  private Token url() {
    StringBuilder value = new StringBuilder();
    boolean bad = false;
    for (char c = peek(0); c != EOF && !skip(")"); c = peek(0)) {
      if (startsEscape(0)) {
        position++;
        value.appendCodePoint(escape());
      } else if (Ascii.isWhitespace(c)) {
        position = Ascii.skipWhitespace(source, position);
        bad |= peek(0) != ')' && peek(0) != EOF;
      } else {
        position++;
        bad |= c < ' ' || c == 0x7F || c == '"' || c == '\'' || c == '(' || c == '\\';
        value.append(c);
      }
    }
    return bad ? token(TokenType.BAD_URL, "") : token(TokenType.URL, value.toString());
  }

  private String name() {
    int from = position;
    while (isNameChar(peek(0))) {
      position++;
    }
    if (!startsEscape(0)) {
      return source.substring(from, position);
    }
    StringBuilder name = new StringBuilder().append(source, from, position);
    while (isNameChar(peek(0)) || startsEscape(0)) {
      char c = source.charAt(position++);
      name.appendCodePoint(c == '\\' ? escape() : c);
    }
    return name.toString();
  }

  /** Reads what follows a backslash. */
  private int escape() {
    if (peek(0) == EOF) {
      return REPLACEMENT;
    }
    if (!Ascii.isHexDigit(peek(0))) {
      return source.charAt(position++);
    }
    int code = 0;
    for (int i = 0; i < 6 && Ascii.isHexDigit(peek(0)); i++) {
      code = code * 16 + Character.digit(source.charAt(position++), 16);
    }
    skipOneWhitespace();
    boolean surrogate = code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE;
    return code == 0 || surrogate || code > Character.MAX_CODE_POINT ? REPLACEMENT : code;
  }

  private void skipOneWhitespace() {
    if (!skip("\r\n") && Ascii.isWhitespace(peek(0))) {
      position++;
    }
  }

  private boolean startsIdent() {
    int first = peek(0) == '-' ? 1 : 0;
    return isNameStart(peek(first)) || peek(first) == '-' || startsEscape(first);
  }

  private boolean startsEscape(int ahead) {
    return peek(ahead) == '\\' && !isNewline(peek(ahead + 1));
  }

  private static boolean isNameStart(char c) {
    return Ascii.isAlpha(c) || c == '_' || c >= 0x80;
  }

  static boolean isNameChar(char c) {
    return isNameStart(c) || Ascii.isDigit(c) || c == '-';
  }

  private static boolean isNewline(char c) {
    return c == '\n' || c == '\r' || c == '\f';
  }

  private boolean skip(String text) {
    boolean found = source.startsWith(text, position);
    position += found ? text.length() : 0;
    return found;
  }

  private char peek(int ahead) {
    return charAt(source, position + ahead);
  }

  private static char charAt(String text, int offset) {
    return offset < text.length() ? text.charAt(offset) : EOF;
  }

  private Token token(TokenType type, String value) {
    return new Token(type, value, 0, source, start, position);
  }
}
