package dev.pollard.html.net;

import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.webidl.internal.Ascii;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** Undoes a response's {@code Content-Encoding}, within a limit on the result's size. */
final class ContentCodings {
  private ContentCodings() {}

  static byte[] decode(byte[] body, @Nullable String contentEncoding, int maxBytes)
      throws IOException {
    List<String> codings = HttpSyntax.split(contentEncoding);
    byte[] bytes = body;
    for (int i = codings.size() - 1; i >= 0 && bytes.length > 0; i--) {
      String coding = Ascii.toLower(codings.get(i));
      bytes =
          switch (coding) {
            case "gzip", "x-gzip" ->
                readAll(new GZIPInputStream(new ByteArrayInputStream(bytes)), maxBytes);
            case "deflate" -> inflate(bytes, maxBytes);
            case "br", "zstd" ->
                throw new IOException("the body is compressed with " + coding + ", unasked");
            // Servers put all sorts of things here, charsets among them, and browsers ignore them.
            default -> bytes;
          };
    }
    return bytes;
  }

  /** Some servers leave out the zlib header that "deflate" calls for. */
  private static byte[] inflate(byte[] bytes, int maxBytes) throws IOException {
    int header = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
    boolean hasZlibHeader = (header & 0x0F00) == 0x0800 && header % 31 == 0;
    Inflater inflater = new Inflater(!hasZlibHeader);
    try {
      return readAll(new InflaterInputStream(new ByteArrayInputStream(bytes), inflater), maxBytes);
    } finally {
      inflater.end();
    }
  }

  private static byte[] readAll(InputStream in, int maxBytes) throws IOException {
    try (in) {
      byte[] bytes = in.readNBytes(maxBytes);
      if (in.read() >= 0) {
        throw new IOException("the body decompresses past the limit of " + maxBytes + " bytes");
      }
      return bytes;
    }
  }
}
