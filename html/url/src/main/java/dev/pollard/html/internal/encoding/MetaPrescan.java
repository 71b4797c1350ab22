package dev.pollard.html.internal.encoding;

import dev.pollard.webidl.internal.Ascii;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://html.spec.whatwg.org/#prescan-a-byte-stream-to-determine-its-encoding">Prescans
 * </a> the start of a document, given with one character for each byte, for a {@code <meta>}.
 */
final class MetaPrescan {
  private static final String SPACE = " \t\n\f\r";
  private static final int END = -1;

  private final String text;
  private int at;

  private MetaPrescan(String head) {
    text = Ascii.toLower(head);
  }

  static @Nullable Encoding find(String head) {
    MetaPrescan prescan = new MetaPrescan(head);
    Encoding encoding = null;
    for (; encoding == null && prescan.peek(0) != END; prescan.at++) {
      if (prescan.peek(0) == '<') {
        encoding = prescan.readMarkup();
      }
    }
    return encoding;
  }

  /** Reads up to the last character of the comment or tag that starts here. */
  private @Nullable Encoding readMarkup() {
    if (text.startsWith("<!--", at)) {
      int close = text.indexOf("-->", at + 2);
      at = close < 0 ? text.length() : close + 2;
    } else if (text.startsWith("<meta", at) && (peek(5) == '/' || Ascii.isWhitespace(peek(5)))) {
      at += 5;
      return readMeta();
    } else if (Ascii.isAlpha(peek(peek(1) == '/' ? 2 : 1))) {
      readUntil(SPACE + ">");
      readAttributes();
    } else if (peek(1) == '!' || peek(1) == '/' || peek(1) == '?') {
      readUntil(">");
    }
    return null;
  }

  private @Nullable Encoding readMeta() {
    Map<String, String> attributes = readAttributes();
    if (peek(0) == END) {
      return null;
    }
    String charset = attributes.get("charset");
    String content = charset == null ? attributes.get("content") : null;
    return MetaCharset.declaredBy(charset, attributes.get("http-equiv"), content);
  }

  private Map<String, String> readAttributes() {
    Map<String, String> attributes = new HashMap<>();
    while (true) {
      while (peek(0) == '/' || Ascii.isWhitespace(peek(0))) {
        at++;
      }
      if (peek(0) == '>' || peek(0) == END) {
        return attributes;
      }
      // Even an equals sign may start a name.
      String name = text.charAt(at++) + readUntil(SPACE + "=/>");
      at = Ascii.skipWhitespace(text, at);
      attributes.putIfAbsent(name, peek(0) == '=' ? readValue() : "");
    }
  }

  private String readValue() {
    at = Ascii.skipWhitespace(text, at + 1);
    int quote = peek(0);
    if (quote != '"' && quote != '\'') {
      return readUntil(SPACE + ">");
    }
    at++;
    String value = readUntil(Character.toString(quote));
    at = Math.min(at + 1, text.length());
    return value;
  }

  private String readUntil(String stops) {
    int start = at;
    while (at < text.length() && stops.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return text.substring(start, at);
  }

  private int peek(int offset) {
    return at + offset < text.length() ? text.charAt(at + offset) : END;
  }
}
