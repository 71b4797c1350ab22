package dev.pollard.html.internal.parser;

import org.jspecify.annotations.Nullable;

/**
 * Lets the short strings that a page repeats, such as indentation and class names, be one object.
 */
final class StringPool {
  private static final int LONGEST = 256;
  private static final int SMALLEST_TEXT = 1024;

  private final String text;
  private final @Nullable String[] seen;

  StringPool(String text) {
    this.text = text;
    this.seen =
        new String
            [text.length() < SMALLEST_TEXT
                ? 0
                : Integer.highestOneBit(Math.min(text.length() / 16, 4096))];
  }

  String substring(int start, int end) {
    int length = end - start;
    if (length == 0 || length > LONGEST || seen.length == 0) {
      return text.substring(start, end);
    }
    // A few characters are hash enough: a collision costs no more than a copy.
    int hash =
        ((length * 31 + text.charAt(start)) * 31 + text.charAt(start + length / 2)) * 31
            + text.charAt(end - 1)
            + 961 * 31 * text.charAt(end - 1 - length / 4);
    int index = ((hash * 0x9E3779B1) >>> 20) & (seen.length - 1);
    String known = seen[index];
    if (known == null || known.length() != length || !text.startsWith(known, start)) {
      known = text.substring(start, end);
      seen[index] = known;
    }
    return known;
  }
}
