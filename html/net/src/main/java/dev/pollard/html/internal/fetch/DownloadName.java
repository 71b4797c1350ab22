package dev.pollard.html.internal.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.encoding.SniffedEncoding;
import dev.pollard.html.internal.http.FileTypes;
import dev.pollard.html.internal.http.MimeType;
import dev.pollard.html.internal.url.PercentEncoding;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Chooses the name of a downloaded file, as a browser does. */
public final class DownloadName {
  private static final int LONGEST = 200;
  private static final Pattern PARAMETER =
      Pattern.compile(
          "(?:^|;)\\s*+(filename\\*?)\\s*+=\\s*+(?:\"((?:[^\"\\\\]|\\\\.)*+)\"?|([^;]*+))",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Cf}/\\\\:*?\"<>|]");

  private DownloadName() {}

  /**
   * A name that is safe to use in a folder: the one in the headers, the page's, or the URL's last
   * segment.
   *
   * @param suggested the link's {@code download} attribute, or the empty string
   */
  public static String of(FetchResponse response, String suggested) {
    String name =
        safe(
            fromHeader(
                Objects.requireNonNullElse(response.headers().get("Content-Disposition"), "")));
    if (!name.isEmpty()) {
      return name;
    }
    name = safe(suggested);
    if (name.isEmpty() && !response.url().hasOpaquePath()) {
      String path = response.url().path();
      name = safe(PercentEncoding.decodeToString(path.substring(path.lastIndexOf('/') + 1)));
    }
    MimeType type = response.mimeType();
    String extension =
        type == null || name.contains(".") ? "" : FileTypes.extensionFor(type.essence());
    return (name.isEmpty() ? "download" : name) + extension;
  }

  /**
   * <a href="https://www.rfc-editor.org/rfc/rfc6266">{@code filename*}</a> wins over the plain one.
   */
  private static String fromHeader(String disposition) {
    String plain = "";
    for (Matcher parameter = PARAMETER.matcher(disposition); parameter.find(); ) {
      String value =
          parameter.group(2) == null
              ? parameter.group(3).strip()
              : parameter.group(2).replaceAll("\\\\(.)", "$1");
      String[] parts = value.split("'", 3);
      Encoding encoding = parts.length == 3 ? Encoding.forLabel(parts[0]) : null;
      if (!parameter.group(1).endsWith("*")) {
        plain = plain.isEmpty() ? value : plain;
      } else if (encoding != null) {
        return encoding.decodeKeepingBom(PercentEncoding.decode(parts[2]));
      }
    }
    // Servers send the plain one in UTF-8 or Latin-1, and with or without percent signs.
    byte[] bytes = plain.getBytes(ISO_8859_1);
    return PercentEncoding.decodeToString(SniffedEncoding.ofText(bytes, null).decode(bytes));
  }

  private static String safe(String name) {
    String end = name.substring(Math.max(0, name.length() - LONGEST));
    return UNSAFE.matcher(end).replaceAll("_").replaceAll("^[.\\s]+|[.\\s]+$", "");
  }
}
