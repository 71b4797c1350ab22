package dev.pollard.html.internal.encoding;

/** The <a href="https://encoding.spec.whatwg.org/#shared-utf-16-decoder">UTF-16 decoder</a>. */
final class Utf16Decoder extends Decoder {
  private final boolean bigEndian;
  private int firstByte = -1;
  private char highSurrogate;

  Utf16Decoder(boolean bigEndian) {
    this.bigEndian = bigEndian;
  }

  @Override
  void accept(int b) {
    if (firstByte < 0) {
      firstByte = b;
      return;
    }
    char unit = (char) (bigEndian ? firstByte << 8 | b : b << 8 | firstByte);
    char high = highSurrogate;
    firstByte = -1;
    highSurrogate = 0;
    if (Character.isLowSurrogate(unit)) {
      emitOrError(high == 0 ? Index.NONE : Character.toCodePoint(high, unit));
      return;
    }
    if (high != 0) {
      error();
    }
    if (Character.isHighSurrogate(unit)) {
      highSurrogate = unit;
    } else {
      emit(unit);
    }
  }

  @Override
  void finish() {
    if (firstByte >= 0 || highSurrogate != 0) {
      error();
    }
  }
}
