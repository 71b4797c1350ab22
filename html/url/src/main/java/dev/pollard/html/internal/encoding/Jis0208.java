package dev.pollard.html.internal.encoding;

/** The index that the three Japanese encodings share, with Windows' extensions. */
final class Jis0208 {
  /** The characters in a row, as EUC-JP and ISO-2022-JP count them. */
  static final int ROW = 94;

  static final int FIRST_HALF_WIDTH_KATAKANA = 0xFF61;
  static final Index INDEX =
      Index.derive(
          "jis0208", 11_280, "windows-31j", Jis0208::shifted, Index.Adjustment.DROP_PRIVATE_USE);
  static final Index.Pointers POINTERS = INDEX.invert();

  private Jis0208() {}

  /** A pointer's two bytes in Shift_JIS. */
  static int shifted(int pointer) {
    int row = pointer / (2 * ROW);
    int cell = pointer % (2 * ROW);
    return (row + (row < 0x1F ? 0x81 : 0xC1)) << 8 | (cell + (cell < 0x3F ? 0x40 : 0x41));
  }

  /** A pointer's row and cell as two bytes that count from {@code base}. */
  static int rowAndCell(int pointer, int base) {
    return (pointer / ROW + base) << 8 | (pointer % ROW + base);
  }

  /** The index has no minus sign, so its full-width hyphen stands in. */
  static int withoutMinus(int codePoint) {
    return codePoint == 0x2212 ? 0xFF0D : codePoint;
  }

  /** The ASCII byte that Japanese fonts show as the yen sign or overline, or {@link Index#NONE}. */
  static int romanByte(int codePoint) {
    return codePoint == 0xA5 ? '\\' : codePoint == 0x203E ? '~' : Index.NONE;
  }

  static boolean isHalfWidthKatakana(int codePoint) {
    return codePoint >= FIRST_HALF_WIDTH_KATAKANA && codePoint <= 0xFF9F;
  }

  /** The half-width katakana that a byte from 0xA1 to 0xDF stands for, or {@link Index#NONE}. */
  static int halfWidthKatakana(int b) {
    return b >= 0xA1 && b <= 0xDF ? FIRST_HALF_WIDTH_KATAKANA + b - 0xA1 : Index.NONE;
  }
}
