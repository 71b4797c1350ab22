package dev.pollard.html.internal.engine;

import dev.pollard.webidl.DOMException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Reads what a {@link CloneWriter} wrote. Damaged bytes give a {@code DataCloneError}. */
public final class CloneReader {
  private final ByteBuffer buffer;

  public CloneReader(byte[] bytes) {
    buffer = ByteBuffer.wrap(bytes);
  }

  public int readByte() {
    return require(1).get() & 0xFF;
  }

  public boolean readBoolean() {
    return readByte() != 0;
  }

  public int readInt() {
    long value = readLong();
    if (value != (int) value) {
      throw damaged("an integer is too large");
    }
    return (int) value;
  }

  public long readLong() {
    long bits = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      int next = readByte();
      bits |= (long) (next & 0x7F) << shift;
      if (next < 0x80) {
        return (bits >>> 1) ^ -(bits & 1);
      }
    }
    throw damaged("an integer is too large");
  }

  public double readDouble() {
    return require(Double.BYTES).getDouble();
  }

  public byte[] readBytes() {
    return take(readInt());
  }

  public String readString() {
    int length = readInt();
    return length >= 0
        ? new String(take(length), StandardCharsets.ISO_8859_1)
        : ByteBuffer.wrap(take(-2L * length)).asCharBuffer().toString();
  }

  /** The error for bytes that are not in the format. */
  public DOMException damaged(String cause) {
    return new DOMException(
        "A cloned value is damaged at byte " + buffer.position() + ": " + cause,
        DOMException.DATA_CLONE_ERROR);
  }

  private byte[] take(long length) {
    require(length);
    byte[] bytes = new byte[(int) length];
    buffer.get(bytes);
    return bytes;
  }

  private ByteBuffer require(long bytes) {
    if (bytes < 0 || bytes > buffer.remaining()) {
      throw damaged("it ends too early");
    }
    return buffer;
  }
}
