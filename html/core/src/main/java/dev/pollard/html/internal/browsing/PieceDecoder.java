package dev.pollard.html.internal.browsing;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.encoding.Decoder;
import dev.pollard.html.internal.encoding.Encoding;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Decodes a page that is parsed as it comes. While the page has had nothing but ASCII, its encoding
 * may still change with the next piece.
 */
final class PieceDecoder {
  private static final int LONGEST_UNFINISHED_CHARACTER = 3;

  private final Document document;
  private final Function<byte[], Encoding> sniffer;
  private Encoding encoding = Encoding.WINDOWS_1252;
  private Decoder decoder = encoding.newDecoder();
  private boolean atStart = true;
  private boolean settled;

  /** The sniffer gives the encoding of a page that starts with these bytes. */
  PieceDecoder(Document document, Function<byte[], Encoding> sniffer) {
    this.document = document;
    this.sniffer = sniffer;
  }

  /** The text of a piece, which is the end of all that has been received. */
  String decode(byte[] piece, ByteArrayOutputStream received) {
    boolean beyondAscii = !settled && IntStream.range(0, piece.length).anyMatch(i -> piece[i] < 0);
    if (atStart || beyondAscii) {
      choose(received.toByteArray());
      settled = beyondAscii;
    }
    String text = decoder.decode(piece, 0, false);
    boolean marked = atStart && text.startsWith("\uFEFF");
    atStart = false;
    return marked ? text.substring(1) : text;
  }

  String finish() {
    return decoder.decode(new byte[0], 0, true);
  }

  private void choose(byte[] bytes) {
    Encoding found = sniffer.apply(withWholeEnd(bytes));
    if (found != encoding) {
      encoding = found;
      decoder = found.newDecoder();
    }
    Tree.state(document).encoding = found.getName();
  }

  /** Half a character at the end would make UTF-8 look like another encoding. */
  private static byte[] withWholeEnd(byte[] bytes) {
    byte[] padded = Arrays.copyOf(bytes, bytes.length + LONGEST_UNFINISHED_CHARACTER);
    Arrays.fill(padded, bytes.length, padded.length, (byte) 0x80);
    for (int length = bytes.length; length <= padded.length; length++) {
      Decoder utf8 = Encoding.UTF_8.newDecoder();
      utf8.decode(Arrays.copyOf(padded, length), 0, true);
      if (!utf8.sawError()) {
        return Arrays.copyOf(padded, length);
      }
    }
    return bytes;
  }
}
