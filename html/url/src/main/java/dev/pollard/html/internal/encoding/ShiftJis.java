package dev.pollard.html.internal.encoding;

import java.io.ByteArrayOutputStream;

/** <a href="https://encoding.spec.whatwg.org/#shift_jis">Shift_JIS</a>, Windows' code page 932. */
final class ShiftJis {
  private static final int FIRST_USER_DEFINED = 8836;
  private static final int LAST_USER_DEFINED = 10_715;

  /** Leaves out NEC's copy of IBM's extensions. */
  private static final Index.Pointers POINTERS =
      Jis0208.INDEX.invert(pointer -> pointer < 8272 || pointer >= FIRST_USER_DEFINED);

  private ShiftJis() {}

  static Decoder decoder() {
    return new DoubleByteDecoder() {
      @Override
      boolean isLead(int b) {
        return (b >= 0x81 && b <= 0x9F) || (b >= 0xE0 && b <= 0xFC);
      }

      @Override
      int single(int b) {
        return b == 0x80 ? b : Jis0208.halfWidthKatakana(b);
      }

      @Override
      int pair(int lead, int trail) {
        if (trail < 0x40 || trail > 0xFC || trail == 0x7F) {
          return Index.NONE;
        }
        int row = lead - (lead < 0xA0 ? 0x81 : 0xC1);
        int pointer = row * 2 * Jis0208.ROW + trail - (trail < 0x7F ? 0x40 : 0x41);
        return pointer >= FIRST_USER_DEFINED && pointer <= LAST_USER_DEFINED
            ? 0xE000 + pointer - FIRST_USER_DEFINED
            : Jis0208.INDEX.codePoint(pointer);
      }
    };
  }

  static boolean encode(int codePoint, ByteArrayOutputStream out) {
    if (codePoint == 0x80) {
      out.write(codePoint);
    } else if (Jis0208.romanByte(codePoint) != Index.NONE) {
      out.write(Jis0208.romanByte(codePoint));
    } else if (Jis0208.isHalfWidthKatakana(codePoint)) {
      out.write(codePoint - Jis0208.FIRST_HALF_WIDTH_KATAKANA + 0xA1);
    } else {
      return POINTERS.write(Jis0208.withoutMinus(codePoint), Jis0208::shifted, out);
    }
    return true;
  }
}
