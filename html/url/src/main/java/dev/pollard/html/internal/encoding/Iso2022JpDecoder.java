package dev.pollard.html.internal.encoding;

/** The <a href="https://encoding.spec.whatwg.org/#iso-2022-jp-decoder">ISO-2022-JP decoder</a>. */
final class Iso2022JpDecoder extends Decoder {
  private static final int END = -1;

  private enum Expecting {
    CHARACTER,
    TRAIL,
    ESCAPE_START,
    ESCAPE_END
  }

  private Iso2022JpMode mode = Iso2022JpMode.ASCII;
  private Expecting expecting = Expecting.CHARACTER;
  private int lead;

  /** Two escapes in a row are an error, as they could hide markup from a filter. */
  private boolean justEscaped;

  @Override
  void accept(int b) {
    Expecting expected = expecting;
    expecting = b == Iso2022JpMode.ESCAPE ? Expecting.ESCAPE_START : Expecting.CHARACTER;
    switch (expected) {
      case CHARACTER -> character(b);
      case TRAIL ->
          emitOrError(
              isRowOrCell(b)
                  ? Jis0208.INDEX.codePoint((lead - 0x21) * Jis0208.ROW + b - 0x21)
                  : Index.NONE);
      case ESCAPE_START -> escapeStart(b);
      case ESCAPE_END -> escapeEnd(b);
    }
  }

  private static boolean isRowOrCell(int b) {
    return b >= 0x21 && b <= 0x7E;
  }

  private void character(int b) {
    if (b == END || b == Iso2022JpMode.ESCAPE) {
      return;
    }
    justEscaped = false;
    if (b >= 0x80 || Iso2022JpMode.isControl(b)) {
      error();
    } else if (mode == Iso2022JpMode.JIS0208 && isRowOrCell(b)) {
      lead = b;
      expecting = Expecting.TRAIL;
    } else {
      emitOrError(
          switch (mode) {
            case ASCII -> b;
            case ROMAN -> b == '\\' ? 0xA5 : b == '~' ? 0x203E : b;
            case KATAKANA -> Jis0208.halfWidthKatakana(b + 0x80);
            case JIS0208 -> Index.NONE;
          });
    }
  }

  private void escapeStart(int b) {
    if (b == '$' || b == '(') {
      lead = b;
      expecting = Expecting.ESCAPE_END;
    } else {
      abandonEscape();
      accept(b);
    }
  }

  private void escapeEnd(int b) {
    Iso2022JpMode selected = Iso2022JpMode.selectedBy(lead, b);
    if (selected == null) {
      abandonEscape();
      accept(lead);
      accept(b);
      return;
    }
    if (justEscaped) {
      error();
    }
    mode = selected;
    justEscaped = true;
  }

  private void abandonEscape() {
    justEscaped = false;
    expecting = Expecting.CHARACTER;
    error();
  }

  @Override
  void finish() {
    accept(END);
  }
}
