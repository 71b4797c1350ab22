package dev.pollard.webapi.crypto;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Conversions between bits, bytes and unsigned numbers. */
final class Bits {
  private Bits() {}

  static int bytesFor(int bits) {
    return (int) ((bits + 7L) / 8);
  }

  /** The first bits, with the rest of their last byte cleared. */
  static byte[] first(int bits, byte[] bytes) {
    byte[] kept = Arrays.copyOf(bytes, bytesFor(bits));
    if (bits % 8 != 0) {
      kept[kept.length - 1] &= (byte) (0xFF00 >> (bits % 8));
    }
    return kept;
  }

  /** A number in as few big-endian bytes as hold it. */
  static byte[] unsigned(BigInteger number) {
    return unsigned(number, bytesFor(number.bitLength()));
  }

  /** The lowest bytes of a number, big-endian. */
  static byte[] unsigned(BigInteger number, int length) {
    byte[] signed = number.toByteArray();
    int used = Math.min(length, signed.length);
    return ByteBuffer.allocate(length)
        .put(length - used, signed, signed.length - used, used)
        .array();
  }

  static byte[] concat(byte[]... parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      out.writeBytes(part);
    }
    return out.toByteArray();
  }
}
