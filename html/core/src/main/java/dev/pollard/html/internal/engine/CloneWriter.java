package dev.pollard.html.internal.engine;

import dev.pollard.webidl.DOMException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Writes the fields of a cloned value, in the format that docs/reference/cloning.md describes. */
public final class CloneWriter {
  private static final int MAX_BYTES = Integer.MAX_VALUE - 8;

  private ByteBuffer buffer = ByteBuffer.allocate(64);

  public void writeByte(int value) {
    room(1).put((byte) value);
  }

  public void writeBoolean(boolean value) {
    writeByte(value ? 1 : 0);
  }

  public void writeInt(int value) {
    writeLong(value);
  }

  /** Takes few bytes for a number near zero: its sign goes last, then seven bits fill each byte. */
  public void writeLong(long value) {
    long bits = (value << 1) ^ (value >> 63);
    while ((bits & ~0x7F) != 0) {
      writeByte((int) bits | 0x80);
      bits >>>= 7;
    }
    writeByte((int) bits);
  }

  public void writeDouble(double value) {
    room(Double.BYTES).putDouble(value);
  }

  public void writeBytes(byte[] bytes) {
    writeBytes(ByteBuffer.wrap(bytes));
  }

  public void writeBytes(ByteBuffer bytes) {
    writeInt(bytes.remaining());
    room(bytes.remaining()).put(bytes);
  }

  /** Keeps every code unit, which UTF-8 would not do for a lone surrogate. */
  public void writeString(String text) {
    if (isLatin1(text)) {
      writeBytes(text.getBytes(StandardCharsets.ISO_8859_1));
      return;
    }
    writeInt(-text.length());
    room(2L * text.length()).asCharBuffer().put(text);
    buffer.position(buffer.position() + 2 * text.length());
  }

  /** All that has been written. */
  public byte[] toBytes() {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  private static boolean isLatin1(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0xFF) {
        return false;
      }
    }
    return true;
  }

  private ByteBuffer room(long bytes) {
    if (bytes > buffer.remaining()) {
      long needed = buffer.position() + bytes;
      if (needed > MAX_BYTES) {
        throw new DOMException(
            "A value of more than 2 GB cannot be cloned", DOMException.DATA_CLONE_ERROR);
      }
      int capacity = (int) Math.min(MAX_BYTES, Math.max(needed + 64, 2L * buffer.capacity()));
      buffer = ByteBuffer.allocate(capacity).put(buffer.flip());
    }
    return buffer;
  }
}
