package dev.pollard.storage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;

/** How the files hold text and check it. Part of their formats, so none of it may change. */
final class ItemCodec {
  private ItemCodec() {}

  /** UTF-16LE, unit by unit: a charset's encoder would replace lone surrogates. */
  static byte[] encode(String text) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * text.length()).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asCharBuffer().put(text);
    return bytes.array();
  }

  static String decode(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asCharBuffer().toString();
  }

  /** SQLite checks the structure of its pages but not the bytes of a value. */
  static long checksum(byte[]... parts) {
    CRC32 crc = new CRC32();
    for (byte[] part : parts) {
      crc.update(part);
    }
    return crc.getValue();
  }
}
