package dev.pollard.html.internal.encoding;

/** Turns bytes into text, and remembers a sequence that one piece of input leaves unfinished. */
public abstract class Decoder {
  static final char REPLACEMENT = '\uFFFD';

  private final StringBuilder out = new StringBuilder();
  private boolean sawError;

  Decoder() {}

  /**
   * Decodes the bytes from {@code start} on. Bad ones become U+FFFD.
   *
   * @param last whether the input ends here, after which the decoder must not be used again
   */
  public final String decode(byte[] bytes, int start, boolean last) {
    sawError = false;
    out.setLength(0);
    out.ensureCapacity(bytes.length - start);
    for (int i = start; i < bytes.length; i++) {
      accept(bytes[i] & 0xFF);
    }
    if (last) {
      finish();
    }
    return out.toString();
  }

  /** Whether the latest piece held bad bytes. */
  public final boolean sawError() {
    return sawError;
  }

  abstract void accept(int b);

  /** Reports a sequence that the end of the input cut off. */
  abstract void finish();

  final void emit(int codePoint) {
    out.appendCodePoint(codePoint);
  }

  final void error() {
    sawError = true;
    out.append(REPLACEMENT);
  }

  final void emitOrError(int codePoint) {
    if (codePoint == Index.NONE) {
      error();
    } else {
      emit(codePoint);
    }
  }
}
