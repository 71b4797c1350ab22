package dev.pollard.dom.internal.css;

import dev.pollard.webidl.internal.Ascii;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * The <a href="https://drafts.csswg.org/cssom/#common-serializing-idioms">idioms</a> for writing
 * CSS.
 */
public final class CssText {
  private static final MathContext SIX_DIGITS = new MathContext(6);

  private CssText() {}

  public static String identifier(String name) {
    if (name.equals("-")) {
      return "\\-";
    }
    StringBuilder out = new StringBuilder(name.length());
    int first = name.startsWith("-") ? 1 : 0;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (isControl(c) || (i == first && Ascii.isDigit(c))) {
        appendCode(out, c);
      } else {
        out.append(Tokenizer.isNameChar(c) ? "" : "\\").append(c);
      }
    }
    return out.toString();
  }

  public static String string(String value) {
    StringBuilder out = new StringBuilder(value.length() + 2).append('"');
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (isControl(c)) {
        appendCode(out, c);
      } else {
        out.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return out.append('"').toString();
  }

  public static String url(String url) {
    return "url(" + string(url) + ")";
  }

  /** The number to six significant digits, as browsers write it. */
  public static String number(double number) {
    if (number == Math.rint(number) && Math.abs(number) <= Integer.MAX_VALUE) {
      return Integer.toString((int) number);
    }
    return BigDecimal.valueOf(number).round(SIX_DIGITS).stripTrailingZeros().toPlainString();
  }

  /** The tokens as they were written, trimmed, with any block that was cut off closed. */
  public static String source(List<Token> tokens) {
    List<Token> trimmed = TokenStream.trim(tokens);
    if (trimmed.isEmpty()) {
      return "";
    }
    Token last = trimmed.get(trimmed.size() - 1);
    String text = trimmed.get(0).textThrough(last);
    StringBuilder closers = new StringBuilder();
    while (last.isCutOff()) {
      closers.append(Tokenizer.closerOf(last));
      if (last.children().isEmpty()) {
        break;
      }
      last = last.children().get(last.children().size() - 1);
    }
    return completed(text, last) + closers.reverse();
  }

  /**
   * Completes a last token that the end of the input has cut off in an escape, a string or a URL.
   */
  private static String completed(String text, Token last) {
    String token = last.text();
    boolean string = last.is(TokenType.STRING);
    String whole =
        isEscaped(token, token.length())
            ? text.substring(0, text.length() - 1) + (string ? "" : "\uFFFD")
            : text;
    char closer = string ? token.charAt(0) : ')';
    boolean closed =
        token.length() > 1
            && token.charAt(token.length() - 1) == closer
            && !isEscaped(token, token.length() - 1);
    return (string || last.is(TokenType.URL)) && !closed ? whole + closer : whole;
  }

  private static boolean isEscaped(String text, int index) {
    int start = index;
    while (start > 0 && text.charAt(start - 1) == '\\') {
      start--;
    }
    return (index - start) % 2 == 1;
  }

  private static boolean isControl(char c) {
    return c < ' ' || c == 0x7F;
  }

  private static void appendCode(StringBuilder out, char c) {
    if (c == 0) {
      out.append('\uFFFD');
    } else {
      out.append('\\').append(Integer.toHexString(c)).append(' ');
    }
  }
}
