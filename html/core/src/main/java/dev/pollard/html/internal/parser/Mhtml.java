package dev.pollard.html.internal.parser;

import dev.pollard.html.internal.http.MimeType;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.internal.Ascii;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the page in an <a href="https://www.rfc-editor.org/rfc/rfc2557">MHTML</a> archive, which is
 * what browsers and Word save as a "web page, single file". Its images and sheets are passed over.
 */
final class Mhtml {
  /** How much of the input is looked at to recognize an archive. */
  static final int HEAD_LENGTH = 4096;

  private static final int MAX_NESTING = 8;
  private static final Pattern HEADER = Pattern.compile("([!-9;=?-~]+):(.*)", Pattern.DOTALL);
  private static final Pattern BLANK_LINE = Pattern.compile("(?:\\A|\n)\r?\n");

  /** A MIME entity, with one character for each byte, and the headers' names in lower case. */
  private record Part(Map<String, String> headers, String body) {
    static Part of(String text) {
      Matcher blank = BLANK_LINE.matcher(text);
      boolean hasBody = blank.find();
      String head = hasBody ? text.substring(0, blank.start()) : text;
      Map<String, String> headers = new HashMap<>();
      for (String line : head.replaceAll("\r?\n[ \t]+", " ").lines().toList()) {
        Matcher header = HEADER.matcher(line);
        if (header.matches()) {
          headers.putIfAbsent(Ascii.toLower(header.group(1)), header.group(2).strip());
        }
      }
      return new Part(headers, hasBody ? text.substring(blank.end()) : "");
    }

    String header(String name) {
      return headers.getOrDefault(name, "");
    }

    MimeType type() {
      return Objects.requireNonNullElse(
          MimeType.parse(header("content-type")), MimeType.of("text/plain"));
    }
  }

  private Mhtml() {}

  static boolean startsArchive(byte[] head) {
    if (head.length == 0 || !Ascii.isAlpha(head[0])) {
      return false;
    }
    String text = new String(head, StandardCharsets.ISO_8859_1);
    if (!HEADER.matcher(text).lookingAt()) {
      return false;
    }
    Part part = Part.of(text);
    return part.headers.containsKey("mime-version")
        || part.type().essence().equals("multipart/related");
  }

  static PageBytes mainPage(byte[] archive) throws IOException {
    Part page = findPage(Part.of(new String(archive, StandardCharsets.ISO_8859_1)), 0);
    if (page == null) {
      throw new IOException("the MHTML archive holds no HTML page");
    }
    UrlRecord url = UrlRecord.parse(page.header("content-location").replace(" ", ""));
    return new PageBytes(
        new ByteArrayInputStream(decode(page)),
        page.type().encoding(),
        url == null ? null : url.href());
  }

  /** The part that the {@code start} parameter names, or else the first that is HTML. */
  private static @Nullable Part findPage(Part part, int depth) throws IOException {
    MimeType type = part.type();
    String boundary = type.parameters().get("boundary");
    if (boundary == null || !type.essence().startsWith("multipart/") || depth > MAX_NESTING) {
      return type.isHtml() || type.essence().equals("application/xhtml+xml") ? part : null;
    }
    String start = type.parameters().get("start");
    Matcher delimiter =
        Pattern.compile("(?:\\A|\r?\n)--" + Pattern.quote(boundary) + "(--)?[ \t]*(?:\r?\n|\\z)")
            .matcher(part.body);
    Part first = null;
    for (boolean found = delimiter.find(); found && delimiter.group(1) == null; ) {
      int from = delimiter.end();
      found = delimiter.find();
      if (!found && first == null) {
        throw new IOException("the MHTML archive is cut off");
      }
      Part child = Part.of(found ? part.body.substring(from, delimiter.start()) : "");
      Part page = findPage(child, depth + 1);
      if (page != null && (start == null || start.equals(child.header("content-id")))) {
        return page;
      }
      first = first == null ? page : first;
    }
    return first;
  }

  private static byte[] decode(Part part) throws IOException {
    byte[] bytes = part.body.getBytes(StandardCharsets.ISO_8859_1);
    try {
      return switch (Ascii.toLower(part.header("content-transfer-encoding"))) {
        case "base64" -> Base64.getMimeDecoder().decode(bytes);
        case "quoted-printable" -> decodeQuotedPrintable(part.body);
        default -> bytes;
      };
    } catch (IllegalArgumentException e) {
      throw new IOException("the MHTML archive's page is not valid base64", e);
    }
  }

  private static byte[] decodeQuotedPrintable(String text) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(text.length());
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c != '=') {
        out.write(c);
      } else if (text.startsWith("\n", at + 1) || text.startsWith("\r\n", at + 1)) {
        at = text.indexOf('\n', at);
      } else if (at + 2 < text.length()
          && Ascii.isHexDigit(text.charAt(at + 1))
          && Ascii.isHexDigit(text.charAt(at + 2))) {
        out.write(HexFormat.fromHexDigits(text, at + 1, at + 3));
        at += 2;
      } else {
        out.write(c);
      }
    }
    return out.toByteArray();
  }
}
