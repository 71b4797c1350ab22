package dev.pollard.html.internal.encoding;

/** The frame of the decoders whose characters are a single byte, or a lead and a trail byte. */
abstract class DoubleByteDecoder extends Decoder {
  private int lead;

  /** Whether a byte above ASCII starts a pair. */
  boolean isLead(int b) {
    return b >= 0x81 && b <= 0xFE;
  }

  /** The code point of a byte above ASCII that starts no pair, or {@link Index#NONE}. */
  int single(int b) {
    return Index.NONE;
  }

  /** The code point of a pair, or {@link Index#NONE}. */
  abstract int pair(int lead, int trail);

  void acceptPair(int first, int trail) {
    int codePoint = pair(first, trail);
    emitOrError(codePoint);
    // A bad lead byte must not swallow markup.
    if (codePoint == Index.NONE && trail < 0x80) {
      emit(trail);
    }
  }

  final void setLead(int b) {
    lead = b;
  }

  @Override
  void accept(int b) {
    if (lead != 0) {
      int first = lead;
      lead = 0;
      acceptPair(first, b);
    } else if (b < 0x80) {
      emit(b);
    } else if (isLead(b)) {
      lead = b;
    } else {
      emitOrError(single(b));
    }
  }

  @Override
  void finish() {
    if (lead != 0) {
      error();
    }
  }
}
