package dev.pollard.spring;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.mock.web.MockPart;

/** Splits a <a href="https://www.rfc-editor.org/rfc/rfc7578">multipart body</a> into its parts. */
final class MultipartBody {
  private static final Pattern BOUNDARY = Pattern.compile("(?i);\\s*boundary=\"?([^\";]+)");
  private static final Pattern DISPOSITION = header("content-disposition");
  private static final Pattern TYPE = header("content-type");

  /** Its groups are the name, and the value either with quotes or without. */
  private static final Pattern PARAMETER =
      Pattern.compile(";\\s*+([^\\s;=]++)=(?:\"([^\"]*+)\"|([^\\s;]*+))");

  private MultipartBody() {}

  private static Pattern header(String name) {
    return Pattern.compile("(?i)\r\n" + name + ":[ \t]*+([^\r\n]+)");
  }

  /** Throws {@link IllegalArgumentException} if the body is not what the type says. */
  static List<MockPart> read(String contentType, byte[] body) {
    String delimiter =
        "\r\n--"
            + find(BOUNDARY, contentType).orElseThrow(() -> broken("its type has no boundary"));
    // In this charset each byte is one character, so the content survives being cut as text.
    String[] pieces = ("\r\n" + new String(body, ISO_8859_1)).split(Pattern.quote(delimiter), -1);
    if (pieces.length < 2 || !pieces[pieces.length - 1].startsWith("--")) {
      throw broken("it does not end with its boundary");
    }
    return Stream.of(pieces).limit(pieces.length - 1).skip(1).map(MultipartBody::part).toList();
  }

  private static MockPart part(String piece) {
    int end = piece.indexOf("\r\n\r\n");
    if (end < 0) {
      throw broken("the headers of a part do not end");
    }
    String headers = new String(piece.substring(0, end).getBytes(ISO_8859_1), UTF_8);
    String disposition = find(DISPOSITION, headers).orElse("");
    String name =
        parameter(disposition, "name")
            .filter(value -> !value.isEmpty())
            .orElseThrow(() -> broken("a part has no name"));
    // A field has no type, and Spring would read it in ISO 8859-1.
    String type = find(TYPE, headers).orElse("text/plain;charset=UTF-8");
    MockPart part =
        new MockPart(
            name,
            parameter(disposition, "filename").orElse(null),
            piece.substring(end + 4).getBytes(ISO_8859_1)) {
          // A script can give a file any text as its type, and Spring's own method would parse
          // that.
          @Override
          public String getContentType() {
            return type;
          }
        };
    part.getHeaders().set("Content-Type", type);
    return part;
  }

  private static Optional<String> parameter(String disposition, String name) {
    return PARAMETER
        .matcher(disposition)
        .results()
        .filter(match -> match.group(1).equalsIgnoreCase(name))
        .map(match -> match.group(2) != null ? match.group(2) : match.group(3))
        .findFirst();
  }

  private static Optional<String> find(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).findFirst();
  }

  private static IllegalArgumentException broken(String fault) {
    return new IllegalArgumentException("the multipart body cannot be read: " + fault);
  }
}
