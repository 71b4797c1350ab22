package dev.pollard.webidl.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * The <a href="https://infra.spec.whatwg.org/#strings">string rules</a> of the web. They look at
 * ASCII only, so no locale changes their results. A code unit or a code point may be passed as an
 * {@code int}.
 */
public final class Ascii {
  private Ascii() {}

  public static boolean isWhitespace(int c) {
    return c <= ' ' && (c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f');
  }

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isHexDigit(int c) {
    return isDigit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F');
  }

  public static boolean isUpper(int c) {
    return c >= 'A' && c <= 'Z';
  }

  public static boolean isLower(int c) {
    return c >= 'a' && c <= 'z';
  }

  public static boolean isAlpha(int c) {
    return isLower(c | 0x20);
  }

  public static boolean isAlphanumeric(int c) {
    return isAlpha(c) || isDigit(c);
  }

  public static char toLower(char c) {
    return isUpper(c) ? (char) (c | 0x20) : c;
  }

  public static char toUpper(char c) {
    return isLower(c) ? (char) (c & ~0x20) : c;
  }

  /** The text in lower case: the same object if it has no capitals. */
  public static String toLower(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isUpper(text.charAt(i))) {
        char[] chars = text.toCharArray();
        for (int j = i; j < chars.length; j++) {
          chars[j] = toLower(chars[j]);
        }
        return new String(chars);
      }
    }
    return text;
  }

  public static String toUpper(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = toUpper(chars[i]);
    }
    return new String(chars);
  }

  public static boolean equalsIgnoreCase(String a, String b) {
    return a.length() == b.length() && startsWithIgnoreCase(a, b, 0);
  }

  /** Whether the text has the prefix at the offset, whatever the case of either. */
  public static boolean startsWithIgnoreCase(String text, String prefix, int offset) {
    if (offset < 0 || offset > text.length() - prefix.length()) {
      return false;
    }
    for (int i = 0; i < prefix.length(); i++) {
      if (toLower(text.charAt(offset + i)) != toLower(prefix.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the text is empty or all white space. */
  public static boolean isBlank(String text) {
    return skipWhitespace(text, 0) == text.length();
  }

  /** The first index from {@code start} on that holds no white space, or the text's length. */
  public static int skipWhitespace(String text, int start) {
    int i = start;
    while (i < text.length() && isWhitespace(text.charAt(i))) {
      i++;
    }
    return i;
  }

  /** The text without white space at its ends. */
  public static String strip(String text) {
    int start = skipWhitespace(text, 0);
    int end = text.length();
    while (end > start && isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** The text's words, joined by single spaces. */
  public static String stripAndCollapse(String text) {
    return String.join(" ", split(text));
  }

  /** The runs of the text that white space separates, in a list that the caller may change. */
  public static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    int start = skipWhitespace(text, 0);
    while (start < text.length()) {
      int end = start + 1;
      while (end < text.length() && !isWhitespace(text.charAt(end))) {
        end++;
      }
      words.add(text.substring(start, end));
      start = skipWhitespace(text, end);
    }
    return words;
  }

  /** Whether {@link #split} would give the token, found without splitting. */
  public static boolean containsToken(String text, String token) {
    int length = token.length();
    if (length == 0) {
      return false;
    }
    for (int i = text.indexOf(token); i >= 0; i = text.indexOf(token, i + 1)) {
      if (isWholeWord(text, i, i + length)) {
        return true;
      }
    }
    return false;
  }

  /** As {@link #containsToken}, whatever the case of either. */
  public static boolean containsTokenIgnoreCase(String text, String token) {
    int length = token.length();
    for (int i = 0; length > 0 && i <= text.length() - length; i++) {
      if (isWholeWord(text, i, i + length) && startsWithIgnoreCase(text, token, i)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isWholeWord(String text, int start, int end) {
    return (start == 0 || isWhitespace(text.charAt(start - 1)))
        && (end == text.length() || isWhitespace(text.charAt(end)));
  }

  public static boolean isAscii(byte[] bytes) {
    int bits = 0;
    for (byte b : bytes) {
      bits |= b;
    }
    return bits >= 0;
  }
}
