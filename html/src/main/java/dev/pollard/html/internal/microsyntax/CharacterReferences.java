package dev.pollard.html.internal.microsyntax;

import dev.pollard.vendor.htmlparser.impl.ReferenceTable;
import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/**
 * Decodes <a href="https://html.spec.whatwg.org/#character-reference-state">character
 * references</a>.
 */
public final class CharacterReferences {
  private CharacterReferences() {}

  /** Decodes as in an element's text. */
  public static String decode(String text) {
    return decode(text, false);
  }

  public static String decode(String text, boolean inAttribute) {
    StringBuilder out = new StringBuilder(text.length());
    int copied = 0;
    for (int at = text.indexOf('&'); at >= 0; at = text.indexOf('&', copied)) {
      out.append(text.substring(copied, at));
      copied =
          text.startsWith("#", at + 1)
              ? numeric(text, at + 2, out)
              : named(text, at + 1, inAttribute, out);
      if (copied < 0) {
        out.append('&');
        copied = at + 1;
      }
    }
    return out.append(text.substring(copied)).toString();
  }

  /** Returns the offset after the reference, or -1 if there is none. */
  private static int named(String text, int start, boolean inAttribute, StringBuilder out) {
    int entry = ReferenceTable.match(text, start);
    if (entry < 0) {
      return -1;
    }
    int end = start + ReferenceTable.nameLength(entry);
    // In a URL such as ?a=1&copy=2, the name is a parameter.
    if (inAttribute
        && text.charAt(end - 1) != ';'
        && end < text.length()
        && (text.charAt(end) == '=' || Ascii.isAlphanumeric(text.charAt(end)))) {
      return -1;
    }
    ReferenceTable.appendValue(entry, out);
    return end;
  }

  private static int numeric(String text, int start, StringBuilder out) {
    boolean hex = Ascii.startsWithIgnoreCase(text, "x", start);
    int first = hex ? start + 1 : start;
    int radix = hex ? 16 : 10;
    int end = first;
    int number = 0;
    while (end < text.length()
        && (hex ? Ascii.isHexDigit(text.charAt(end)) : Ascii.isDigit(text.charAt(end)))) {
      number =
          Math.min(
              number * radix + Character.digit(text.charAt(end++), radix),
              Character.MAX_CODE_POINT + 1);
    }
    if (end == first) {
      return -1;
    }
    if (number == 0
        || number > Character.MAX_CODE_POINT
        || (number >= Character.MIN_SURROGATE && number <= Character.MAX_SURROGATE)) {
      out.append('\uFFFD');
    } else {
      out.appendCodePoint(
          number >= 0x80 && number <= 0x9F ? ReferenceTable.windows1252(number) : number);
    }
    return text.startsWith(";", end) ? end + 1 : end;
  }

  /** What the name between an ampersand and a semicolon stands for, or null if nothing. */
  public static @Nullable String lookUp(String name) {
    StringBuilder value = new StringBuilder(2);
    return named(name + ";", 0, false, value) == name.length() + 1 ? value.toString() : null;
  }
}
