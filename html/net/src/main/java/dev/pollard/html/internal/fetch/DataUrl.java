package dev.pollard.html.internal.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pollard.html.internal.http.MimeType;
import dev.pollard.html.internal.url.PercentEncoding;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.webidl.internal.Ascii;
import java.io.IOException;
import java.util.Base64;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The <a href="https://fetch.spec.whatwg.org/#data-url-processor">{@code data:} URL processor</a>.
 */
final class DataUrl {
  private static final Pattern BASE64_MARK =
      Pattern.compile("; *base64$", Pattern.CASE_INSENSITIVE);

  private DataUrl() {}

  static ResourceResponse respond(UrlRecord url) throws IOException {
    String text = url.withFragment(null).href().substring("data:".length());
    int comma = text.indexOf(',');
    if (comma < 0) {
      throw new IOException("a data: URL has no comma before its content");
    }
    String type = Ascii.strip(text.substring(0, comma));
    byte[] body = PercentEncoding.decode(text.substring(comma + 1));
    Matcher mark = BASE64_MARK.matcher(type);
    if (mark.find()) {
      type = type.substring(0, mark.start());
      body = decodeBase64(body);
    }
    MimeType parsed = MimeType.parse(type.startsWith(";") ? "text/plain" + type : type);
    return ResourceResponse.of(Objects.toString(parsed, "text/plain;charset=US-ASCII"), body);
  }

  private static byte[] decodeBase64(byte[] encoded) throws IOException {
    try {
      return Base64.getDecoder()
          .decode(String.join("", Ascii.split(new String(encoded, ISO_8859_1))));
    } catch (IllegalArgumentException e) {
      throw new IOException("a data: URL's content is not Base64: " + e.getMessage(), e);
    }
  }
}
