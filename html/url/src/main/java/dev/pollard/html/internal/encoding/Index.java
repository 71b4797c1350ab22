package dev.pollard.html.internal.encoding;

import dev.pollard.webidl.internal.Ascii;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * An <a href="https://encoding.spec.whatwg.org/#indexes">index</a> between pointers and code
 * points. It is read out of the nearest charset of the JDK and then corrected, which spares
 * shipping the tables.
 */
final class Index {
  /** Stands for no code point, and for no pointer. */
  static final int NONE = -1;

  private static final Properties CORRECTIONS = readCorrections();

  private final int[] codePoints;

  private Index(int[] codePoints) {
    this.codePoints = codePoints;
  }

  /**
   * Builds the index of that name.
   *
   * @param bytesOf gives a pointer's bytes in the charset, packed with the first one highest
   * @param adjust changes each code point that the charset gives, or each {@link #NONE}
   */
  static Index derive(
      String name, int size, String charsetName, IntUnaryOperator bytesOf, Adjustment adjust) {
    Charset charset = Charset.forName(charsetName);
    int[] codePoints = new int[size];
    for (int pointer = 0; pointer < size; pointer++) {
      String text = new String(unpack(bytesOf.applyAsInt(pointer)), charset);
      int codePoint = text.indexOf(Decoder.REPLACEMENT) < 0 ? text.codePointAt(0) : NONE;
      codePoints[pointer] = adjust.apply(pointer, codePoint);
    }
    for (String entry : Ascii.split(CORRECTIONS.getProperty(name, ""))) {
      int colon = entry.indexOf(':');
      int pointer = Integer.parseInt(entry.substring(0, colon));
      codePoints[pointer] = Integer.parseInt(entry.substring(colon + 1), 16);
    }
    return new Index(codePoints);
  }

  /** A rule by which the web differs from a charset. */
  interface Adjustment {
    Adjustment KEEP = (pointer, codePoint) -> codePoint;
    Adjustment DROP_PRIVATE_USE =
        (pointer, codePoint) -> codePoint >= 0xE000 && codePoint <= 0xF8FF ? NONE : codePoint;

    int apply(int pointer, int codePoint);
  }

  /** The bytes of a number, highest first and without leading zeros. */
  static byte[] unpack(int packed) {
    byte[] bytes = new byte[Integer.BYTES - Integer.numberOfLeadingZeros(packed | 1) / Byte.SIZE];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (packed >>> (Byte.SIZE * (bytes.length - 1 - i)));
    }
    return bytes;
  }

  int codePoint(int pointer) {
    return pointer < codePoints.length ? codePoints[pointer] : NONE;
  }

  /** For each code point, the first of its pointers that the filter accepts. */
  Pointers invert(IntPredicate usable) {
    Map<Integer, Integer> pointers = new HashMap<>();
    for (int pointer = 0; pointer < codePoints.length; pointer++) {
      if (usable.test(pointer)) {
        pointers.putIfAbsent(codePoints[pointer], pointer);
      }
    }
    return new Pointers(pointers);
  }

  Pointers invert() {
    return invert(pointer -> true);
  }

  /** An index read backwards, as encoders need it. */
  record Pointers(Map<Integer, Integer> byCodePoint) {
    int of(int codePoint) {
      return byCodePoint.getOrDefault(codePoint, NONE);
    }

    /** Writes the bytes of the code point's pointer, or returns false if it has none. */
    boolean write(int codePoint, IntUnaryOperator bytesOf, ByteArrayOutputStream out) {
      int pointer = of(codePoint);
      if (pointer != NONE) {
        out.writeBytes(unpack(bytesOf.applyAsInt(pointer)));
      }
      return pointer != NONE;
    }
  }

  private static Properties readCorrections() {
    try (InputStream in = Index.class.getResourceAsStream("corrections.properties")) {
      Properties corrections = new Properties();
      corrections.load(Objects.requireNonNull(in, "corrections.properties"));
      return corrections;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
