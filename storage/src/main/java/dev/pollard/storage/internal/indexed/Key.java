package dev.pollard.storage.internal.indexed;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A <a href="https://w3c.github.io/IndexedDB/#key-construct">key</a>, held as bytes that sort as
 * the keys do. The encoding is part of the file format.
 */
public final class Key implements Comparable<Key> {
  /** Below every real key. */
  public static final Key MIN = new Key(new byte[0]);

  /** Above every real key. */
  public static final Key MAX = new Key(new byte[] {-1});

  /** How deep arrays may be nested in a key. */
  public static final int MAX_DEPTH = 1000;

  private static final int END = 0;
  private static final int NUMBER = 0x10;
  private static final int DATE = 0x20;
  private static final int STRING = 0x30;
  private static final int BINARY = 0x40;
  private static final int ARRAY = 0x50;

  /** Comes before the two bytes of a unit that does not fit in one. */
  private static final int WIDE_UNIT = 0x80;

  private final byte[] bytes;

  private Key(byte[] bytes) {
    this.bytes = bytes;
  }

  /** The key whose {@link #encoded} form this is. */
  public static Key ofEncoded(byte[] bytes) {
    return new Key(bytes);
  }

  public static Key of(double number) {
    return new Builder().number(number).build();
  }

  /** The key's own bytes, which the caller must not change. */
  public byte[] encoded() {
    return bytes;
  }

  /**
   * A {@code Double}, an {@code Instant}, a {@code String}, a {@code byte[]} or a list of these.
   */
  public Object decode() {
    return read(ByteBuffer.wrap(bytes));
  }

  private static Object read(ByteBuffer in) {
    return switch (in.get()) {
      case NUMBER -> readNumber(in);
      case DATE -> Instant.ofEpochMilli((long) readNumber(in));
      case STRING -> readUnits(in);
      case BINARY -> readUnits(in).getBytes(StandardCharsets.ISO_8859_1);
      default -> readItems(in);
    };
  }

  private static double readNumber(ByteBuffer in) {
    long bits = in.getLong();
    return Double.longBitsToDouble(bits < 0 ? bits ^ Long.MIN_VALUE : ~bits);
  }

  private static String readUnits(ByteBuffer in) {
    StringBuilder units = new StringBuilder();
    for (byte first = in.get(); first != END; first = in.get()) {
      units.append(first == (byte) WIDE_UNIT ? in.getChar() : (char) (first - 1));
    }
    return units.toString();
  }

  private static List<Object> readItems(ByteBuffer in) {
    List<Object> items = new ArrayList<>();
    while (in.get(in.position()) != END) {
      items.add(read(in));
    }
    in.get();
    return items;
  }

  /** The key's value if it is a number, or else NaN. */
  double asNumber() {
    return bytes[0] == NUMBER ? readNumber(ByteBuffer.wrap(bytes, 1, Long.BYTES)) : Double.NaN;
  }

  @Override
  public int compareTo(Key other) {
    return Arrays.compareUnsigned(bytes, other.bytes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key key && Arrays.equals(bytes, key.bytes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bytes);
  }

  /** Writes one key, with the items of an array between its beginning and its end. */
  public static final class Builder {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    public Builder number(double value) {
      return writeNumber(NUMBER, value);
    }

    public Builder date(double millis) {
      return writeNumber(DATE, millis);
    }

    public Builder string(String text) {
      return writeUnits(STRING, text);
    }

    public Builder binary(ByteBuffer bytes) {
      return writeUnits(BINARY, StandardCharsets.ISO_8859_1.decode(bytes));
    }

    public Builder beginArray() {
      out.write(ARRAY);
      return this;
    }

    public Builder endArray() {
      out.write(END);
      return this;
    }

    /** The number of bytes so far. */
    public int size() {
      return out.size();
    }

    public Key build() {
      return new Key(out.toByteArray());
    }

    private Builder writeNumber(int type, double value) {
      // Adding zero turns -0 into 0, which is the same key.
      long bits = Double.doubleToLongBits(value + 0.0);
      out.write(type);
      out.writeBytes(
          ByteBuffer.allocate(Long.BYTES)
              .putLong(bits < 0 ? ~bits : bits ^ Long.MIN_VALUE)
              .array());
      return this;
    }

    private Builder writeUnits(int type, CharSequence units) {
      out.write(type);
      for (int i = 0; i < units.length(); i++) {
        char unit = units.charAt(i);
        if (unit + 1 < WIDE_UNIT) {
          out.write(unit + 1);
        } else {
          out.write(WIDE_UNIT);
          out.write(unit >> 8);
          out.write(unit);
        }
      }
      out.write(END);
      return this;
    }
  }
}
