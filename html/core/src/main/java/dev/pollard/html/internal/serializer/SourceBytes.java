package dev.pollard.html.internal.serializer;

import dev.pollard.html.internal.encoding.Decoder;
import dev.pollard.html.internal.encoding.Encoding;
import java.io.ByteArrayOutputStream;
import java.util.List;

/**
 * The bytes that markup was decoded from. They are copied, not encoded again, so that bad bytes and
 * a byte-order mark survive.
 */
final class SourceBytes {
  final Encoding encoding;
  private final byte[] bytes;

  SourceBytes(byte[] bytes, Encoding encoding) {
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
      out.writeBytes(encoding.encode(change.text()));
      copied = offsets[change.end()];
    }
    out.write(bytes, copied, bytes.length - copied);
    return out.toByteArray();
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
