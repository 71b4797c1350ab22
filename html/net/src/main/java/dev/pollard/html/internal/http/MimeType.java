package dev.pollard.html.internal.http;

import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.webidl.internal.Ascii;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A <a href="https://mimesniff.spec.whatwg.org/#understanding-mime-types">MIME type</a>.
 *
 * @param essence the type and subtype in lower case, as in {@code text/html}
 * @param parameters in order, with names in lower case
 */
public record MimeType(String essence, Map<String, String> parameters) {
  private static final Set<String> JAVASCRIPT =
      Set.of(
          "application/ecmascript",
          "application/javascript",
          "application/x-ecmascript",
          "application/x-javascript",
          "text/ecmascript",
          "text/javascript",
          "text/javascript1.0",
          "text/javascript1.1",
          "text/javascript1.2",
          "text/javascript1.3",
          "text/javascript1.4",
          "text/javascript1.5",
          "text/jscript",
          "text/livescript",
          "text/x-ecmascript",
          "text/x-javascript");

  /** A type without parameters. */
  public static MimeType of(String essence) {
    return new MimeType(essence, Map.of());
  }

  /** The type, or null if the text is none. */
  public static @Nullable MimeType parse(String input) {
    String text = HttpSyntax.strip(input);
    int end = indexOrEnd(text, ";", 0);
    String essence = HttpSyntax.stripEnd(text.substring(0, end));
    int slash = essence.indexOf('/');
    if (slash < 0
        || !HttpSyntax.isToken(essence.substring(0, slash))
        || !HttpSyntax.isToken(essence.substring(slash + 1))) {
      return null;
    }
    return new MimeType(Ascii.toLower(essence), parseParameters(text, end));
  }

  private static Map<String, String> parseParameters(String text, int semicolon) {
    Map<String, String> parameters = new LinkedHashMap<>();
    for (int at = semicolon; at < text.length(); at = indexOrEnd(text, ";", at)) {
      int start = HttpSyntax.skipWhitespace(text, at + 1);
      at = indexOrEnd(text, ";=", start);
      String name = Ascii.toLower(text.substring(start, at));
      String value = null;
      if (text.startsWith("=\"", at)) {
        StringBuilder quoted = new StringBuilder();
        at = HttpSyntax.readQuoted(text, at + 1, quoted);
        value = quoted.toString();
      } else if (text.startsWith("=", at)) {
        String bare = HttpSyntax.stripEnd(text.substring(at + 1, indexOrEnd(text, ";", at)));
        value = bare.isEmpty() ? null : bare;
      }
      if (value != null && HttpSyntax.isToken(name) && HttpSyntax.isPrintable(value)) {
        parameters.putIfAbsent(name, value);
      }
    }
    return Collections.unmodifiableMap(parameters);
  }

  private static int indexOrEnd(String text, String stops, int start) {
    int i = start;
    while (i < text.length() && stops.indexOf(text.charAt(i)) < 0) {
      i++;
    }
    return i;
  }

  /**
   * <a href="https://fetch.spec.whatwg.org/#concept-header-extract-mime-type">Extracts</a> the type
   * from the combined {@code Content-Type} headers, or returns null if they give none.
   */
  public static @Nullable MimeType extract(@Nullable String contentType) {
    MimeType result = null;
    String charset = null;
    for (String value : HttpSyntax.split(contentType)) {
      MimeType type = parse(value);
      if (type == null || type.essence.equals("*/*")) {
        continue;
      }
      String own = type.parameters.get("charset");
      if (result == null || !result.essence.equals(type.essence)) {
        charset = own;
      }
      result = own == null && charset != null ? type.withCharset(charset) : type;
    }
    return result;
  }

  /** The encoding that a {@code Content-Type} names, or else UTF-8. */
  public static Encoding encodingOf(@Nullable String contentType) {
    MimeType type = extract(contentType);
    return Objects.requireNonNullElse(type == null ? null : type.encoding(), Encoding.UTF_8);
  }

  /** Whether the text, in any case and with nothing around it, names JavaScript. */
  public static boolean isJavaScriptEssence(String text) {
    return JAVASCRIPT.contains(Ascii.toLower(text));
  }

  public boolean isJavaScript() {
    return JAVASCRIPT.contains(essence);
  }

  public boolean isHtml() {
    return essence.equals("text/html");
  }

  public boolean isXml() {
    return essence.endsWith("+xml")
        || essence.equals("text/xml")
        || essence.equals("application/xml");
  }

  public boolean isJson() {
    return essence.endsWith("+json")
        || essence.equals("application/json")
        || essence.equals("text/json");
  }

  /** The encoding that the {@code charset} parameter names, or null. */
  public @Nullable Encoding encoding() {
    return Encoding.forLabel(parameters.get("charset"));
  }

  public MimeType withCharset(String label) {
    Map<String, String> changed = new LinkedHashMap<>(parameters);
    changed.put("charset", label);
    return new MimeType(essence, Collections.unmodifiableMap(changed));
  }

  @Override
  public String toString() {
    StringBuilder out = new StringBuilder(essence);
    parameters.forEach(
        (name, value) -> out.append(';').append(name).append('=').append(quote(value)));
    return out.toString();
  }

  private static String quote(String value) {
    return HttpSyntax.isToken(value)
        ? value
        : '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
