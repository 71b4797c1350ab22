package dev.pollard.html.internal.encoding;

import java.io.ByteArrayOutputStream;

/**
 * <a href="https://encoding.spec.whatwg.org/#euc-kr">EUC-KR</a>, which is Windows' code page 949.
 */
final class EucKr {
  private static final int ROW = 190;
  private static final Index INDEX =
      Index.derive(
          "euc-kr", 126 * ROW, "x-windows-949", EucKr::bytesOf, Index.Adjustment.DROP_PRIVATE_USE);
  private static final Index.Pointers POINTERS = INDEX.invert();

  private EucKr() {}

  private static int bytesOf(int pointer) {
    return (pointer / ROW + 0x81) << 8 | (pointer % ROW + 0x41);
  }

  static Decoder decoder() {
    return new DoubleByteDecoder() {
      @Override
      int pair(int lead, int trail) {
        boolean valid = trail >= 0x41 && trail <= 0xFE;
        return valid ? INDEX.codePoint((lead - 0x81) * ROW + trail - 0x41) : Index.NONE;
      }
    };
  }

  static boolean encode(int codePoint, ByteArrayOutputStream out) {
    return POINTERS.write(codePoint, EucKr::bytesOf, out);
  }
}
