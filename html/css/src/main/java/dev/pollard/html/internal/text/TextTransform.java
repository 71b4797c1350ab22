package dev.pollard.html.internal.text;

import dev.pollard.webidl.internal.Ascii;
import java.util.Locale;

/** The {@code text-transform} property. */
final class TextTransform {
  private static final int ITALIC_CAPITAL_A = 0x1D434;
  private static final int ITALIC_SMALL_A = 0x1D44E;
  private static final int ITALIC_SMALL_ALPHA = 0x1D6FC;

  private TextTransform() {}

  /** The text as the box shows it after the character {@code before}. */
  static String apply(String text, Box box, char before) {
    return switch (box.style.value("text-transform")) {
      case "uppercase" -> text.toUpperCase(Locale.forLanguageTag(box.language));
      case "lowercase" -> text.toLowerCase(Locale.forLanguageTag(box.language));
      case "capitalize" -> capitalize(text, before);
      case "math-auto" -> text.length() == 1 ? Character.toString(italic(text.charAt(0))) : text;
      default -> text;
    };
  }

  private static String capitalize(String text, char before) {
    StringBuilder out = new StringBuilder(text.length());
    boolean inWord = Character.isLetterOrDigit(before);
    for (int c : text.codePoints().toArray()) {
      out.appendCodePoint(inWord ? c : Character.toTitleCase(c));
      boolean joins =
          c == '\''
              || c == '\u2019'
              || c == '_'
              || Character.getType(c) == Character.NON_SPACING_MARK;
      inWord = Character.isLetterOrDigit(c) || (inWord && joins);
    }
    return out.toString();
  }

  private static int italic(char c) {
    if (c == 'h') {
      // Unicode had this letter, as Planck's constant, before the rest of the alphabet.
      return '\u210E';
    }
    if (c >= '\u03B1' && c <= '\u03C9') {
      return ITALIC_SMALL_ALPHA + c - '\u03B1';
    }
    return Ascii.isLower(c)
        ? ITALIC_SMALL_A + c - 'a'
        : Ascii.isUpper(c) ? ITALIC_CAPITAL_A + c - 'A' : c;
  }
}
