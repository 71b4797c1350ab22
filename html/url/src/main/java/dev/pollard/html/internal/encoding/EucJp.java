package dev.pollard.html.internal.encoding;

import java.io.ByteArrayOutputStream;

/** <a href="https://encoding.spec.whatwg.org/#euc-jp">EUC-JP</a>. */
final class EucJp {
  private static final int KATAKANA_PREFIX = 0x8E;
  private static final int JIS0212_PREFIX = 0x8F;
  private static final Index JIS0212 =
      Index.derive(
          "jis0212",
          Jis0208.ROW * Jis0208.ROW,
          "EUC-JP",
          pointer -> JIS0212_PREFIX << 16 | bytesOf(pointer),
          Index.Adjustment.KEEP);

  private EucJp() {}

  private static int bytesOf(int pointer) {
    return Jis0208.rowAndCell(pointer, 0xA1);
  }

  private static boolean isRowOrCell(int b) {
    return b >= 0xA1 && b <= 0xFE;
  }

  static Decoder decoder() {
    return new DoubleByteDecoder() {
      private Index index = Jis0208.INDEX;

      @Override
      boolean isLead(int b) {
        return b == KATAKANA_PREFIX || b == JIS0212_PREFIX || isRowOrCell(b);
      }

      @Override
      void acceptPair(int lead, int trail) {
        if (lead == JIS0212_PREFIX && isRowOrCell(trail)) {
          index = JIS0212;
          setLead(trail);
        } else {
          super.acceptPair(lead, trail);
          index = Jis0208.INDEX;
        }
      }

      @Override
      int pair(int lead, int trail) {
        if (lead == KATAKANA_PREFIX) {
          return Jis0208.halfWidthKatakana(trail);
        }
        return isRowOrCell(lead) && isRowOrCell(trail)
            ? index.codePoint((lead - 0xA1) * Jis0208.ROW + trail - 0xA1)
            : Index.NONE;
      }
    };
  }

  static boolean encode(int codePoint, ByteArrayOutputStream out) {
    if (Jis0208.romanByte(codePoint) != Index.NONE) {
      out.write(Jis0208.romanByte(codePoint));
    } else if (Jis0208.isHalfWidthKatakana(codePoint)) {
      out.write(KATAKANA_PREFIX);
      out.write(codePoint - Jis0208.FIRST_HALF_WIDTH_KATAKANA + 0xA1);
    } else {
      return Jis0208.POINTERS.write(Jis0208.withoutMinus(codePoint), EucJp::bytesOf, out);
    }
    return true;
  }
}
