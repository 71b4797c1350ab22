package dev.pollard.html.internal.encoding;

import dev.pollard.webidl.internal.Ascii;
import java.io.ByteArrayOutputStream;

/** <a href="https://encoding.spec.whatwg.org/#gb18030">gb18030</a>, and GBK which it contains. */
final class Gb18030 {
  private static final int ROW = 190;
  private static final int FIRST_SUPPLEMENTARY_POINTER = 189_000;
  private static final int EURO = 0x20AC;
  private static final Index PAIRS =
      Index.derive("gb18030", 126 * ROW, "GB18030", Gb18030::pairOf, Index.Adjustment.KEEP);
  private static final Index RANGES =
      Index.derive("gb18030-ranges", 39_420, "GB18030", Gb18030::quadOf, Index.Adjustment.KEEP);

  private Gb18030() {}

  /** What only encoding needs. */
  private static final class Reverse {
    static final Index.Pointers PAIR_POINTERS = PAIRS.invert();
    static final Index.Pointers RANGE_POINTERS = RANGES.invert();

    /** Private-use characters that lost their pairs in 2022, and are still written with them. */
    static final String RETIRED =
        "\uE78D\uE78E\uE78F\uE790\uE791\uE792\uE793\uE794\uE795\uE796"
            + "\uE81E\uE826\uE82B\uE82C\uE832\uE843\uE854\uE864";

    static final String SUCCESSORS =
        "\uFE10\uFE12\uFE11\uFE13\uFE14\uFE15\uFE16\uFE17\uFE18\uFE19"
            + "\u9FB4\u9FB5\u9FB6\u9FB7\u9FB8\u9FB9\u9FBA\u9FBB";
  }

  private static int pairOf(int pointer) {
    int cell = pointer % ROW;
    return (pointer / ROW + 0x81) << 8 | (cell + (cell < 0x3F ? 0x40 : 0x41));
  }

  private static int quadOf(int pointer) {
    return (pointer / 12_600 + 0x81) << 24
        | (pointer / 1260 % 10 + '0') << 16
        | (pointer / 10 % 126 + 0x81) << 8
        | (pointer % 10 + '0');
  }

  static Decoder decoder() {
    return new FourByteDecoder();
  }

  static boolean encodeGbk(int codePoint, ByteArrayOutputStream out) {
    if (codePoint == EURO) {
      out.write(0x80);
      return true;
    }
    return encodePair(codePoint, out);
  }

  static boolean encode(int codePoint, ByteArrayOutputStream out) {
    if (Character.isSupplementaryCodePoint(codePoint)) {
      out.writeBytes(Index.unpack(quadOf(codePoint - 0x10000 + FIRST_SUPPLEMENTARY_POINTER)));
      return true;
    }
    return encodePair(codePoint, out)
        || Reverse.RANGE_POINTERS.write(codePoint, Gb18030::quadOf, out);
  }

  private static boolean encodePair(int codePoint, ByteArrayOutputStream out) {
    int retired = Reverse.RETIRED.indexOf(codePoint);
    int current = retired < 0 ? codePoint : Reverse.SUCCESSORS.charAt(retired);
    return Reverse.PAIR_POINTERS.write(current, Gb18030::pairOf, out);
  }

  /** A digit after a lead byte starts a sequence of four bytes. */
  private static final class FourByteDecoder extends DoubleByteDecoder {
    private int first;
    private int second;
    private int third;

    @Override
    int single(int b) {
      return b == 0x80 ? EURO : Index.NONE;
    }

    @Override
    int pair(int lead, int trail) {
      boolean valid = trail >= 0x40 && trail <= 0xFE && trail != 0x7F;
      int cell = trail - (trail < 0x7F ? 0x40 : 0x41);
      return valid ? PAIRS.codePoint((lead - 0x81) * ROW + cell) : Index.NONE;
    }

    @Override
    void acceptPair(int lead, int trail) {
      if (Ascii.isDigit(trail)) {
        first = lead;
        second = trail;
      } else {
        super.acceptPair(lead, trail);
      }
    }

    @Override
    void accept(int b) {
      if (second == 0) {
        super.accept(b);
      } else if (third == 0 && isLead(b)) {
        third = b;
      } else {
        endSequence(b);
      }
    }

    private void endSequence(int b) {
      if (third != 0 && Ascii.isDigit(b)) {
        int pointer = (first - 0x81) * 12_600 + (second - '0') * 1260 + (third - 0x81) * 10;
        emitOrError(rangeCodePoint(pointer + b - '0'));
      } else {
        error();
        emit(second);
        setLead(third);
      }
      boolean consumed = third != 0 && Ascii.isDigit(b);
      second = 0;
      third = 0;
      if (!consumed) {
        super.accept(b);
      }
    }

    private static int rangeCodePoint(int pointer) {
      if (pointer < FIRST_SUPPLEMENTARY_POINTER) {
        return RANGES.codePoint(pointer);
      }
      int codePoint = pointer - FIRST_SUPPLEMENTARY_POINTER + 0x10000;
      return Character.isValidCodePoint(codePoint) ? codePoint : Index.NONE;
    }

    @Override
    void finish() {
      if (second != 0) {
        error();
      }
      super.finish();
    }
  }
}
