package dev.pollard.html.internal.forms;

import dev.pollard.html.file.File;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.forms.values.Lines;
import dev.pollard.html.internal.url.FormUrlEncoded;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A form's entries in one of the <a
 * href="https://html.spec.whatwg.org/#url-encoded-form-data">three encodings</a>, as the body of a
 * request.
 */
public final class FormEncoding {
  static final String UNKNOWN_TYPE = "application/octet-stream";

  private static final String URL_ENCODED = "application/x-www-form-urlencoded";

  private final String contentType;
  private final byte[] bytes;

  private FormEncoding(String contentType, byte[] bytes) {
    this.contentType = contentType;
    this.bytes = bytes;
  }

  /** Encodes as a value of {@code enctype} says. */
  static FormEncoding of(
      String enctype, List<Map.Entry<String, Object>> entries, Encoding encoding) {
    return switch (enctype) {
      case "multipart/form-data" -> multipart(entries, encoding);
      case "text/plain" -> new FormEncoding(enctype, encoding.encode(plainText(entries)));
      default -> new FormEncoding(URL_ENCODED, ascii(urlEncoded(entries, encoding)));
    };
  }

  /** Encodes as {@code multipart/form-data}, with a boundary that no content can foresee. */
  public static FormEncoding multipart(List<Map.Entry<String, Object>> entries, Encoding encoding) {
    String boundary = "----PollardFormBoundary" + UUID.randomUUID().toString().replace("-", "");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (Map.Entry<String, Object> entry : entries) {
      out.writeBytes(ascii("--" + boundary + "\r\nContent-Disposition: form-data; name="));
      writeQuoted(encoding.encode(Lines.withCrLf(entry.getKey())), out);
      if (entry.getValue() instanceof File file) {
        out.writeBytes(ascii("; filename="));
        writeQuoted(encoding.encode(file.getName()), out);
        String type = file.getType().isEmpty() ? UNKNOWN_TYPE : file.getType();
        out.writeBytes(ascii("\r\nContent-Type: " + type + "\r\n\r\n"));
        out.writeBytes(file.getBytes());
      } else {
        out.writeBytes(ascii("\r\n\r\n"));
        out.writeBytes(encoding.encode(textOf(entry.getValue())));
      }
      out.writeBytes(ascii("\r\n"));
    }
    out.writeBytes(ascii("--" + boundary + "--\r\n"));
    return new FormEncoding("multipart/form-data; boundary=" + boundary, out.toByteArray());
  }

  static String urlEncoded(List<Map.Entry<String, Object>> entries, Encoding encoding) {
    return FormUrlEncoded.serialize(pairs(entries).toList(), encoding);
  }

  static String plainText(List<Map.Entry<String, Object>> entries) {
    return pairs(entries)
        .map(pair -> pair.getKey() + "=" + pair.getValue() + "\r\n")
        .collect(Collectors.joining());
  }

  public String contentType() {
    return contentType;
  }

  public byte[] bytes() {
    return bytes;
  }

  private static Stream<Map.Entry<String, String>> pairs(List<Map.Entry<String, Object>> entries) {
    return entries.stream()
        .map(entry -> Map.entry(Lines.withCrLf(entry.getKey()), textOf(entry.getValue())));
  }

  private static String textOf(Object value) {
    return Lines.withCrLf(value instanceof File file ? file.getName() : (String) value);
  }

  private static void writeQuoted(byte[] name, ByteArrayOutputStream out) {
    out.write('"');
    for (byte b : name) {
      switch (b) {
        case '\n' -> out.writeBytes(ascii("%0A"));
        case '\r' -> out.writeBytes(ascii("%0D"));
        case '"' -> out.writeBytes(ascii("%22"));
        default -> out.write(b);
      }
    }
    out.write('"');
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }
}
