package dev.pollard.html.internal.microsyntax;

import dev.pollard.vendor.htmlparser.impl.ReferenceTable;
import dev.pollard.webidl.internal.Ascii;
import org.jspecify.annotations.Nullable;

/**
 * Decodes <a href="https://html.spec.whatwg.org/#character-reference-state">character
 * references</a>.
 */
public final class CharacterReferences {
  // A reference is never shorter than its value, so a buffer as long as the text is enough.
  private char[] out = {};
  private int length;

  /** Decodes as in an element's text. */
  public static String decode(String text) {
    return new CharacterReferences().decode(text, 0, text.length(), false);
  }

  /**
   * Decodes part of the text, in a buffer that the next call uses again.
   *
   * @param end the end of the text, or the offset of a character that no reference can go on with
   */
  public String decode(String text, int start, int end, boolean inAttribute) {
    if (out.length < end - start) {
      out = new char[Math.max(end - start, 2 * out.length)];
    }
    length = 0;
    int copied = start;
    for (int at = text.indexOf('&', start); at >= 0 && at < end; at = text.indexOf('&', copied)) {
      copy(text, copied, at);
      copied =
          text.startsWith("#", at + 1) ? numeric(text, at + 2) : named(text, at + 1, inAttribute);
      if (copied < 0) {
        out[length++] = '&';
        copied = at + 1;
      }
    }
    copy(text, copied, end);
    return new String(out, 0, length);
  }

  private void copy(String text, int start, int end) {
    text.getChars(start, end, out, length);
    length += end - start;
  }

  /** Returns the offset after the reference, or -1 if there is none. */
  private int named(String text, int start, boolean inAttribute) {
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
    length = ReferenceTable.writeValue(entry, out, length);
    return end;
  }

  private int numeric(String text, int start) {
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
      out[length++] = '\uFFFD';
    } else {
      int codePoint =
          number >= 0x80 && number <= 0x9F ? ReferenceTable.windows1252(number) : number;
      length += Character.toChars(codePoint, out, length);
    }
    return text.startsWith(";", end) ? end + 1 : end;
  }

  /** What the name between an ampersand and a semicolon stands for, or null if nothing. */
  public static @Nullable String lookUp(String name) {
    String reference = "&" + name + ";";
    int entry = ReferenceTable.match(reference, 1);
    return entry >= 0 && ReferenceTable.nameLength(entry) == name.length() + 1
        ? decode(reference)
        : null;
  }
}
