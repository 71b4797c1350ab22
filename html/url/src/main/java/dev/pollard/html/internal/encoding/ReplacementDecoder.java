package dev.pollard.html.internal.encoding;

/** Gives one U+FFFD for any input, in place of encodings that browsers refuse as unsafe. */
final class ReplacementDecoder extends Decoder {
  private boolean reported;

  @Override
  void accept(int b) {
    if (!reported) {
      reported = true;
      error();
    }
  }

  @Override
  void finish() {}
}
