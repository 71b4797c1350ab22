package dev.pollard.storage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;

/** How the file holds a key and a value. Part of the format, so none of it may change. */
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
  static long checksum(byte[] key, byte[] value) {
    CRC32 crc = new CRC32();
    crc.update(key);
    crc.update(value);
    return crc.getValue();
  }
}
