package dev.pollard.html.internal.parser;

import dev.pollard.html.internal.encoding.Decoder;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.webidl.internal.Ascii;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Decodes HTML that comes in pieces. The first piece gives the encoding. While there has been
 * nothing but ASCII that is only a guess, so it is chosen once more at the first other byte.
 */
public final class PieceDecoder {

  private static final int LONGEST_BYTE_ORDER_MARK = 3;

  private final Function<byte[], Encoding> sniffer;
  private final int sampleLength;

  /** The start of the input, or null once the encoding is settled. */
  private @Nullable ByteArrayOutputStream sample = new ByteArrayOutputStream();

  /** The bytes of a character that the last piece may have cut. */
  private byte[] carried = {};

  private Encoding encoding = Encoding.WINDOWS_1252;
  private Decoder decoder = encoding.newDecoder();
  private boolean atStart = true;

  /**
   * Makes a decoder for one page.
   *
   * @param sniffer gives the encoding of a page that starts with these bytes
   * @param sampleLength how much ASCII to keep for the second choice, since it may hold a {@code
   *     <meta>}
   */
  public PieceDecoder(Function<byte[], Encoding> sniffer, int sampleLength) {
    this.sampleLength = sampleLength;
    this.sniffer = sniffer;
  }

  /** The encoding of the pieces so far. */
  public Encoding encoding() {
    return encoding;
  }

  /** The text of the next piece, without a character that it cuts and the following one ends. */
  public String decode(byte[] piece, boolean last) {
    byte[] bytes = wholeCharacters(piece, last);
    if (bytes.length == 0 && !last) {
      return "";
    }
    if (sample != null) {
      sniff(sample, bytes);
    }
    String text = toText(bytes, last);
    boolean marked = atStart && text.startsWith("\uFEFF");
    atStart = false;
    return marked ? text.substring(1) : text;
  }

  private void sniff(ByteArrayOutputStream start, byte[] bytes) {
    boolean ascii = Ascii.isAscii(bytes);
    if (!ascii || start.size() < sampleLength) {
      start.writeBytes(bytes);
    }
    Encoding found = atStart || !ascii ? sniffer.apply(start.toByteArray()) : encoding;
    if (found != encoding) {
      encoding = found;
      decoder = found.newDecoder();
    }
    sample = ascii ? start : null;
  }

  /** ASCII and whole characters of UTF-8 can take the JDK's fast paths. */
  private String toText(byte[] bytes, boolean last) {
    if (sample != null && encoding == Encoding.WINDOWS_1252) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
    return encoding == Encoding.UTF_8
        ? encoding.decodeKeepingBom(bytes)
        : decoder.decode(bytes, 0, last);
  }

  /**
   * Half a character at the end would make UTF-8 look like another encoding, so it is held back.
   */
  private byte[] wholeCharacters(byte[] piece, boolean last) {
    byte[] bytes = piece;
    if (carried.length > 0) {
      bytes = Arrays.copyOf(carried, carried.length + piece.length);
      System.arraycopy(piece, 0, bytes, carried.length, piece.length);
    }
    int end = bytes.length;
    if (!last) {
      end = atStart && end < LONGEST_BYTE_ORDER_MARK ? 0 : startOfCutCharacter(bytes);
    }
    carried = Arrays.copyOfRange(bytes, end, bytes.length);
    return end == bytes.length ? bytes : Arrays.copyOf(bytes, end);
  }

  /** Where a UTF-8 sequence starts that the bytes do not finish, or else their length. */
  private static int startOfCutCharacter(byte[] bytes) {
    for (int i = bytes.length - 1; i >= Math.max(0, bytes.length - 3) && bytes[i] < 0; i--) {
      int lead = bytes[i] & 0xFF;
      if (lead >= 0xC0) {
        int length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
        return lead <= 0xF4 && i + length > bytes.length ? i : bytes.length;
      }
    }
    return bytes.length;
  }
}
