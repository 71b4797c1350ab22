package dev.pollard.html.internal.parser;

import dev.pollard.html.ParseLimits;
import dev.pollard.html.internal.encoding.Decoder;
import dev.pollard.html.internal.encoding.Encoding;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decodes HTML a piece at a time, in the encoding that its start and its first non-ASCII suggest.
 */
final class PieceDecoder {
  private static final int PIECE = 1 << 15;

  private final InputStream in;
  private final @Nullable Encoding given;
  private final ParseLimits limits;

  /** The first piece, which is kept while the encoding is only a guess from ASCII. */
  private byte @Nullable [] head;

  /** The bytes of a character that the last piece may have cut. */
  private byte[] carried = {};

  private @Nullable Encoding encoding;
  private @Nullable Decoder decoder;
  private boolean ended;

  PieceDecoder(InputStream in, @Nullable Encoding given, ParseLimits limits) {
    this.in = in;
    this.given = given;
    this.limits = limits;
  }

  boolean hasEnded() {
    return ended;
  }

  Encoding encoding() {
    return Objects.requireNonNullElse(encoding, Encoding.WINDOWS_1252);
  }

  /** The next piece: what has arrived, but from at least so many bytes unless the input ends. */
  String next(int least) throws IOException {
    boolean first = encoding == null && head == null;
    byte[] bytes = read(first ? PIECE : least);
    if (encoding == null && (first || !isAscii(bytes))) {
      sniff(bytes);
    }
    if (encoding == null) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
    // Whole characters of UTF-8 can take the JDK's fast path.
    String text =
        encoding == Encoding.UTF_8 || decoder == null
            ? encoding.decodeKeepingBom(bytes)
            : decoder.decode(bytes, 0, ended);
    return first && text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private void sniff(byte[] bytes) {
    byte[] sample = head == null ? bytes : concat(head, bytes, bytes.length);
    Encoding found = DecodedHtml.decode(sample, given, null, limits).encoding();
    if (found == Encoding.WINDOWS_1252 && isAscii(sample)) {
      head = sample;
    } else {
      head = null;
      encoding = found;
      decoder = found.newDecoder();
    }
  }

  private byte[] read(int least) throws IOException {
    byte[] buffer = new byte[Math.max(PIECE, least)];
    int length = 0;
    do {
      int count = in.read(buffer, length, buffer.length - length);
      ended = count < 0;
      length += Math.max(0, count);
    } while (!ended && length < least);
    byte[] bytes = concat(carried, buffer, length);
    int end = ended ? bytes.length : startOfLastUtf8Sequence(bytes);
    carried = Arrays.copyOfRange(bytes, end, bytes.length);
    return end == bytes.length ? bytes : Arrays.copyOf(bytes, end);
  }

  /** Where a lead byte is among the last three, or else the length. */
  private static int startOfLastUtf8Sequence(byte[] bytes) {
    for (int i = bytes.length - 1; i >= Math.max(0, bytes.length - 3) && bytes[i] < 0; i--) {
      if ((bytes[i] & 0xC0) == 0xC0) {
        return i;
      }
    }
    return bytes.length;
  }

  private static byte[] concat(byte[] start, byte[] rest, int restLength) {
    byte[] all = Arrays.copyOf(start, start.length + restLength);
    System.arraycopy(rest, 0, all, start.length, restLength);
    return all;
  }

  private static boolean isAscii(byte[] bytes) {
    int bits = 0;
    for (byte b : bytes) {
      bits |= b;
    }
    return bits >= 0;
  }
}
