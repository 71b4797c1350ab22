package dev.pollard.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pollard.spring.MultipartParts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.springframework.mock.web.MockPart;

/** Takes a multipart body with the boundary {@code b}, and also sends it as a file in another. */
public final class MultipartTarget {
  private MultipartTarget() {}

  public static void fuzzerTestOneInput(byte[] input) {
    try {
      MultipartParts.read("b", input).forEach(MockPart::getContentType);
    } catch (IllegalArgumentException e) {
      if (!String.valueOf(e.getMessage()).startsWith("the multipart body cannot be read")) {
        throw e;
      }
    }
    String content = new String(input, ISO_8859_1);
    if (!content.contains("--outer")) {
      String body =
          "--outer\r\nContent-Disposition: form-data; name=\"f\"; filename=\"a\"\r\n\r\n"
              + content
              + "\r\n--outer--\r\n";
      Check.same(
          "a file arrives as it was sent",
          List.of(content),
          MultipartParts.read("outer", body.getBytes(ISO_8859_1)).stream()
              .map(MultipartTarget::contentOf)
              .toList());
    }
  }

  private static String contentOf(MockPart part) {
    try {
      return new String(part.getInputStream().readAllBytes(), ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
