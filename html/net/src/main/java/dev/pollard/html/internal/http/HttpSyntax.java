package dev.pollard.html.internal.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.webidl.internal.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What <a href="https://fetch.spec.whatwg.org/#http">methods and headers</a> may hold. Their text
 * is a byte string: each character stands for one byte.
 */
public final class HttpSyntax {
  private static final Set<String> UPPER_CASE_METHODS =
      Set.of("DELETE", "GET", "HEAD", "OPTIONS", "POST", "PUT");

  private static final List<String> CREDENTIAL_WORDS =
      List.of("auth", "cookie", "csrf", "key", "password", "secret", "session", "token", "xsrf");

  private HttpSyntax() {}

  /** Whether the text can be a method, a header's name or a part of a MIME type. */
  public static boolean isToken(String text) {
    return !text.isEmpty()
        && text.chars().allMatch(c -> Ascii.isAlphanumeric(c) || "!#$%&'*+-.^_`|~".indexOf(c) >= 0);
  }

  /** Whether the text can follow a header's name without ending the header. */
  public static boolean isHeaderValue(String text) {
    return text.chars().allMatch(c -> c != 0 && c != '\r' && c != '\n' && c <= 0xFF);
  }

  /** Whether the text can be quoted in a header, or be a status message. */
  public static boolean isPrintable(String text) {
    return text.chars().allMatch(c -> c == '\t' || (c >= ' ' && c != 0x7F && c <= 0xFF));
  }

  /** Whether a header's name, in lower case, suggests that its value is a secret. */
  public static boolean mayHoldCredentials(String name) {
    return CREDENTIAL_WORDS.stream().anyMatch(name::contains);
  }

  public static String normalizeMethod(String method) {
    String upper = Ascii.toUpper(method);
    return UPPER_CASE_METHODS.contains(upper) ? upper : method;
  }

  /** Whether the method is {@code GET} or {@code HEAD}, which send no body. */
  public static boolean isReading(String method) {
    return method.equals("GET") || method.equals("HEAD");
  }

  public static boolean isRedirect(int status) {
    return (status >= 301 && status <= 303) || status == 307 || status == 308;
  }

  public static boolean forbidsBody(int status) {
    return status < 200 || status == 204 || status == 205 || status == 304;
  }

  /** The text's UTF-8 bytes as a byte string. */
  public static String toByteString(String text) {
    return new String(Encoding.UTF_8.encode(text), ISO_8859_1);
  }

  /** A byte string read as UTF-8. */
  public static String fromByteString(String bytes) {
    return Encoding.UTF_8.decodeKeepingBom(bytes.getBytes(ISO_8859_1));
  }

  /** The text without HTTP's white space, which lacks the form feed, at its ends. */
  public static String strip(String text) {
    return stripEnd(text.substring(skipWhitespace(text, 0)));
  }

  static String stripEnd(String text) {
    int end = text.length();
    while (end > 0 && isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(0, end);
  }

  static int skipWhitespace(String text, int start) {
    int i = start;
    while (i < text.length() && isWhitespace(text.charAt(i))) {
      i++;
    }
    return i;
  }

  private static boolean isWhitespace(char c) {
    return c != '\f' && Ascii.isWhitespace(c);
  }

  /** The items of a value that commas outside quotes separate; none for a missing header. */
  public static List<String> split(@Nullable String value) {
    if (value == null) {
      return List.of();
    }
    List<String> items = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= value.length(); ) {
      if (i == value.length() || value.charAt(i) == ',') {
        items.add(strip(value.substring(start, i)));
        start = ++i;
      } else {
        i = value.charAt(i) == '"' ? readQuoted(value, i, new StringBuilder()) : i + 1;
      }
    }
    return items;
  }

  /** Unescapes the quoted string that starts at the index, and returns the index after it. */
  static int readQuoted(String text, int start, StringBuilder value) {
    for (int i = start + 1; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"') {
        return i + 1;
      }
      value.append(c == '\\' && i + 1 < text.length() ? text.charAt(++i) : c);
    }
    return text.length();
  }
}
