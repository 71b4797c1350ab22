package dev.pollard.html.internal.encoding;

import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/** Reads the encoding that a {@code <meta>} element declares. */
public final class MetaCharset {
  private static final String CHARSET = "charset";

  private MetaCharset() {}

  /**
   * The encoding in which to read a document that has a {@code <meta>} with these attributes, or
   * null if they name none. Markup that could be read as ASCII is not UTF-16, whatever it claims.
   */
  public static @Nullable Encoding declaredBy(
      @Nullable String charset, @Nullable String httpEquiv, @Nullable String content) {
    Encoding encoding = Encoding.forLabel(charset);
    if (encoding == null
        && content != null
        && httpEquiv != null
        && Ascii.equalsIgnoreCase(httpEquiv, "content-type")) {
      encoding = fromContent(content);
    }
    if (encoding == Encoding.X_USER_DEFINED) {
      return Encoding.WINDOWS_1252;
    }
    return encoding != null && encoding.isUtf16() ? Encoding.UTF_8 : encoding;
  }

  /**
   * <a
   * href="https://html.spec.whatwg.org/#algorithm-for-extracting-a-character-encoding-from-a-meta-element">Extracts
   * the encoding</a> from a value such as {@code text/html; charset=utf-8}.
   */
  public static @Nullable Encoding fromContent(String content) {
    String text = Ascii.toLower(content);
    int at = 0;
    do {
      at = text.indexOf(CHARSET, at);
      if (at < 0) {
        return null;
      }
      at = Ascii.skipWhitespace(text, at + CHARSET.length());
    } while (!text.startsWith("=", at));
    int start = Ascii.skipWhitespace(text, at + 1);
    if (text.startsWith("\"", start) || text.startsWith("'", start)) {
      int close = text.indexOf(text.charAt(start), start + 1);
      return close < 0 ? null : Encoding.forLabel(text.substring(start + 1, close));
    }
    int end = start;
    while (end < text.length()
        && text.charAt(end) != ';'
        && !Ascii.isWhitespace(text.charAt(end))) {
      end++;
    }
    return Encoding.forLabel(text.substring(start, end));
  }
}
