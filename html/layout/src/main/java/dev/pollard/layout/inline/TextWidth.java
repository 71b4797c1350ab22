package dev.pollard.layout.inline;

import dev.pollard.layout.box.Box;
import dev.pollard.layout.font.Characters;
import dev.pollard.layout.font.Font;
import dev.pollard.layout.style.TextStyle;

/** Measures parts of a text box. */
public final class TextWidth {
  private TextWidth() {}

  public static boolean isSpace(char c) {
    return c <= ' ' && (c == ' ' || c == '\n' || c == '\t' || c == '\r');
  }

  /**
   * The width of the hyphen that a break at an offset would show, if a soft one comes before it.
   */
  public static double hyphenAt(Box box, int offset) {
    return offset > 0 && box.text.charAt(offset - 1) == Characters.SOFT_HYPHEN
        ? box.font.advance('-')
        : 0;
  }

  /** The width of the text between two offsets, where white space collapses as the style says. */
  public static double between(Box box, int from, int to) {
    String text = box.text;
    TextStyle style = box.style.text;
    Font font = box.font;
    double width = 0;
    int previous = from > 0 && !isSpace(text.charAt(from - 1)) ? text.charAt(from - 1) : 0;
    for (int i = from; i < to; ) {
      int c = text.codePointAt(i);
      boolean space = isSpace(text.charAt(i));
      i += Character.charCount(c);
      if (space && previous == ' ' && style.collapsesSpaces) {
        continue;
      }
      c = space ? ' ' : c;
      double advance = font.advance(c);
      if (advance > 0) {
        width += advance + style.letterSpacing + (previous == 0 ? 0 : font.kerning(previous, c));
      }
      width += space || c == '\u00a0' ? style.wordSpacing : 0;
      previous = c;
    }
    return width;
  }
}
