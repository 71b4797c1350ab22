package dev.pollard.html.internal.encoding;

import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.Set;

/** <a href="https://encoding.spec.whatwg.org/#big5">Big5</a>, which reads Hong Kong's additions. */
final class Big5 {
  private static final int ROW = 157;
  private static final Index INDEX =
      Index.derive(
          "big5", 126 * ROW, "x-MS950-HKSCS", Big5::bytesOf, Index.Adjustment.DROP_PRIVATE_USE);

  /** The pairs that stand for a letter and a combining mark. */
  private static final Map<Integer, String> TWO_CODE_POINTS =
      Map.of(
          0x8862, "\u00CA\u0304",
          0x8864, "\u00CA\u030C",
          0x88A3, "\u00EA\u0304",
          0x88A5, "\u00EA\u030C");

  /** Hong Kong's additions come first, and are never written. */
  private static final int FIRST_WRITTEN = (0xA1 - 0x81) * ROW;

  /** The first pointers of the six characters that are written with their second. */
  private static final Set<Integer> PASSED_OVER = Set.of(5247, 5248, 5249, 5250, 5287, 5289);

  private static final Index.Pointers POINTERS =
      INDEX.invert(pointer -> pointer >= FIRST_WRITTEN && !PASSED_OVER.contains(pointer));

  private Big5() {}

  private static int bytesOf(int pointer) {
    int cell = pointer % ROW;
    return (pointer / ROW + 0x81) << 8 | (cell + (cell < 0x3F ? 0x40 : 0x62));
  }

  static Decoder decoder() {
    return new DoubleByteDecoder() {
      @Override
      void acceptPair(int lead, int trail) {
        String text = lead == 0x88 ? TWO_CODE_POINTS.get(lead << 8 | trail) : null;
        if (text == null) {
          super.acceptPair(lead, trail);
        } else {
          text.chars().forEach(this::emit);
        }
      }

      @Override
      int pair(int lead, int trail) {
        boolean valid = (trail >= 0x40 && trail <= 0x7E) || (trail >= 0xA1 && trail <= 0xFE);
        int cell = trail - (trail < 0x7F ? 0x40 : 0x62);
        return valid ? INDEX.codePoint((lead - 0x81) * ROW + cell) : Index.NONE;
      }
    };
  }

  static boolean encode(int codePoint, ByteArrayOutputStream out) {
    return POINTERS.write(codePoint, Big5::bytesOf, out);
  }
}
