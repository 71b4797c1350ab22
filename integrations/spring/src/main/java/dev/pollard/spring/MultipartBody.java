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
  private static final Pattern NAME = Pattern.compile("(?i);\\s*name=\"([^\"]*)\"");
  private static final Pattern FILE_NAME = Pattern.compile("(?i);\\s*filename=\"([^\"]*)\"");
  private static final Pattern TYPE = Pattern.compile("(?im)^content-type:[ \\t]*(.+)");

  private MultipartBody() {}

  /** Throws {@link IllegalArgumentException} if the body is not what the type says. */
  static List<MockPart> read(String contentType, byte[] body) {
    String delimiter = "\r\n--" + required(BOUNDARY, contentType, "its type has no boundary");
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
    MockPart part =
        new MockPart(
            required(NAME, headers, "a part has no name"),
            find(FILE_NAME, headers).orElse(null),
            piece.substring(end + 4).getBytes(ISO_8859_1));
    // A field has no type, and Spring would read it in ISO 8859-1.
    part.getHeaders().set("Content-Type", find(TYPE, headers).orElse("text/plain;charset=UTF-8"));
    return part;
  }

  private static Optional<String> find(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1)).findFirst();
  }

  private static String required(Pattern pattern, String text, String fault) {
    return find(pattern, text).orElseThrow(() -> broken(fault));
  }

  private static IllegalArgumentException broken(String fault) {
    return new IllegalArgumentException("the multipart body cannot be read: " + fault);
  }
}
