package dev.pollard.html.internal.encoding;

import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/** The character sets between which escape sequences of ISO-2022-JP switch. */
enum Iso2022JpMode {
  ASCII('(', 'B'),
  ROMAN('(', 'J'),
  KATAKANA('(', 'I'),
  JIS0208('$', 'B');

  static final int ESCAPE = 0x1B;

  private final char first;
  private final char second;

  Iso2022JpMode(char first, char second) {
    this.first = first;
    this.second = second;
  }

  /** The mode that the two bytes after an escape select, or null. */
  static @Nullable Iso2022JpMode selectedBy(int first, int second) {
    for (Iso2022JpMode mode : values()) {
      if (mode.first == first && mode.second == second) {
        return mode;
      }
    }
    return first == '$' && second == '@' ? JIS0208 : null;
  }

  /** Whether the character would switch modes, and so is never text. */
  static boolean isControl(int c) {
    return c == 0x0E || c == 0x0F || c == ESCAPE;
  }

  void writeEscape(ByteArrayOutputStream out) {
    out.write(ESCAPE);
    out.write(first);
    out.write(second);
  }
}
