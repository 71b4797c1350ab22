package dev.pollard.html.internal.parser;

import dev.pollard.html.internal.encoding.Encoding;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * UTF-8 that is parsed without being decoded first. All of HTML's syntax is ASCII, so the parser
 * can read one character for each byte, and decode only the few texts and values that hold anything
 * else.
 */
final class Utf8Markup {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
  private static final long HIGH_BITS = 0x8080808080808080L;

  /** One character for each byte. */
  final String text;

  /** The offset after any byte-order mark. */
  final int start;

  private final byte[] bytes;

  /** The run of ASCII that was found last. */
  private int asciiStart;

  private int asciiEnd = -1;

  Utf8Markup(byte[] bytes) {
    this.bytes = bytes;
    this.text = new String(bytes, StandardCharsets.ISO_8859_1);
    this.start = Encoding.forBom(bytes) == null ? 0 : 3;
  }

  /** Whether the bytes between the offsets are all ASCII. */
  boolean isAscii(int from, int to) {
    if (from < asciiStart || from > asciiEnd) {
      int at = from;
      while (at + Long.BYTES <= bytes.length && ((long) WORDS.get(bytes, at) & HIGH_BITS) == 0) {
        at += Long.BYTES;
      }
      while (at < bytes.length && bytes[at] >= 0) {
        at++;
      }
      asciiStart = from;
      asciiEnd = at;
    }
    return to <= asciiEnd;
  }

  String decode(int from, int to) {
    return Encoding.UTF_8.decodeKeepingBom(Arrays.copyOfRange(bytes, from, to));
  }
}
