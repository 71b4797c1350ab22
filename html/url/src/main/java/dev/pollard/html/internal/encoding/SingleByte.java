package dev.pollard.html.internal.encoding;

import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The <a href="https://encoding.spec.whatwg.org/#single-byte-decoder">single-byte</a> encodings.
 */
final class SingleByte {
  private static final Map<Encoding, SingleByte> BUILT = new ConcurrentHashMap<>();

  private final Index index;
  private final Index.Pointers pointers;

  private SingleByte(Encoding encoding) {
    Index.Adjustment adjustment =
        encoding == Encoding.X_USER_DEFINED
            ? (pointer, codePoint) -> 0xF780 + pointer
            : SingleByte::fillWithControls;
    index =
        Index.derive(
            encoding.getName(), 0x80, nearestCharset(encoding), SingleByte::byteOf, adjustment);
    pointers = index.invert();
  }

  static SingleByte of(Encoding encoding) {
    return BUILT.computeIfAbsent(encoding, SingleByte::new);
  }

  private static String nearestCharset(Encoding encoding) {
    return switch (encoding) {
      case ISO_8859_8_I -> "ISO-8859-8";
      case ISO_8859_10, ISO_8859_14, X_USER_DEFINED -> "ISO-8859-1";
      case MACINTOSH -> "x-MacRoman";
      case X_MAC_CYRILLIC -> "x-MacUkraine";
      default -> encoding.getName();
    };
  }

  /** The gaps that Windows code pages have below 0xA0 are C1 controls on the web. */
  private static int fillWithControls(int pointer, int codePoint) {
    return codePoint == Index.NONE && pointer < 0x20 ? byteOf(pointer) : codePoint;
  }

  private static int byteOf(int pointer) {
    return pointer + 0x80;
  }

  Decoder decoder() {
    return new Decoder() {
      @Override
      void accept(int b) {
        emitOrError(b < 0x80 ? b : index.codePoint(b - 0x80));
      }

      @Override
      void finish() {}
    };
  }

  boolean encode(int codePoint, ByteArrayOutputStream out) {
    return pointers.write(codePoint, SingleByte::byteOf, out);
  }
}
