package dev.pollard.html.internal.serializer;

import dev.pollard.html.internal.encoding.Decoder;
import dev.pollard.html.internal.encoding.Encoding;
import dev.pollard.webidl.internal.Ascii;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The bytes that markup was decoded from. They are copied, not encoded again, so that bad bytes and
 * a byte-order mark survive.
 */
final class SourceBytes {
  final Encoding encoding;
  private final byte[] bytes;

  /**
   * Whether the encoding is only the default for plain ASCII, which other readers may not share.
   */
  private final boolean staysAscii;

  /** The last argument says whether the caller or the markup has named the encoding. */
  SourceBytes(byte[] bytes, Encoding encoding, boolean named) {
    this.staysAscii = !named && encoding == Encoding.WINDOWS_1252 && Ascii.isAscii(bytes);
    this.bytes = bytes;
    this.encoding = encoding;
  }

  /** The bytes of the markup with the changes made. */
  byte[] patched(String markup, List<Patch.Change> changes) {
    int[] offsets = changes.isEmpty() ? new int[0] : offsetsOf(markup);
    ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length);
    int copied = 0;
    for (Patch.Change change : changes) {
      out.write(bytes, copied, Math.max(0, offsets[change.start()] - copied));
      out.writeBytes(encode(change.text()));
      copied = offsets[change.end()];
    }
    out.write(bytes, copied, bytes.length - copied);
    return out.toByteArray();
  }

  private byte[] encode(String text) {
    return encoding.encode(staysAscii ? withReferences(text) : text);
  }

  private static String withReferences(String text) {
    return text.codePoints()
        .mapToObj(c -> c < 0x80 ? Character.toString(c) : "&#" + c + ";")
        .collect(Collectors.joining());
  }

  /** For each offset in the markup, that in the bytes. */
  private int[] offsetsOf(String markup) {
    int[] offsets = new int[markup.length() + 1];
    offsets[0] = Encoding.forBom(bytes) == null ? 0 : encoding.isUtf16() ? 2 : 3;
    Decoder decoder = encoding.newDecoder();
    byte[] one = new byte[1];
    int decoded = 0;
    for (int i = offsets[0]; i < bytes.length; i++) {
      one[0] = bytes[i];
      // When a byte gives several characters, the later ones are ASCII that ended a bad sequence.
      for (int left = decoder.decode(one, 0, i == bytes.length - 1).length(); left > 0; left--) {
        offsets[++decoded] = i + 2 - left;
      }
    }
    return offsets;
  }
}
