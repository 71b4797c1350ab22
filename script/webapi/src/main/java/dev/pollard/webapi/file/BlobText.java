package dev.pollard.webapi.file;

import dev.pollard.html.file.Blob;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.html.internal.http.MimeType;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

/** The three ways in which a file reader makes a string of a blob. */
final class BlobText {
  private BlobText() {}

  static String binary(Blob blob) {
    return new String(blob.getBytes(), StandardCharsets.ISO_8859_1);
  }

  static String decoded(Blob blob, String label) {
    Encoding encoding = Encoding.forLabel(label);
    return (encoding == null ? MimeType.encodingOf(blob.getType()) : encoding)
        .decode(blob.getBytes());
  }

  static String dataUrl(Blob blob) {
    String type = blob.getType().isEmpty() ? "application/octet-stream" : blob.getType();
    return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(blob.getBytes());
  }
}
