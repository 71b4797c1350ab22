package dev.pollard.html.internal.parser;

import org.jspecify.annotations.Nullable;

/**
 * Lets the short strings that a page repeats, such as indentation and class names, be one object. A
 * string is found by how the markup spells it, so its line ends are normalized only once.
 */
final class StringPool {
  static final int NOT_KEPT = -1;

  private static final int LONGEST = 1024;
  private static final int SMALLEST_TEXT = 1024;
  private static final @Nullable String[] NONE = {};

  /** Spellings at the even places, each followed by its string. */
  private final @Nullable String[] pairs;

  private final String text;

  StringPool(String text) {
    this.text = text;
    this.pairs =
        text.length() < SMALLEST_TEXT
            ? NONE
            : new String[2 * Integer.highestOneBit(Math.min(text.length() / 16, 4096))];
  }

  /** Where the spelling between the offsets belongs, or {@link #NOT_KEPT}. */
  int placeOf(int start, int end) {
    int length = end - start;
    if (length == 0 || length > LONGEST || pairs.length == 0) {
      return NOT_KEPT;
    }
    // A few characters are hash enough: a collision costs no more than a copy.
    int hash = length;
    hash = hash * 31 + text.charAt(start + length / 8);
    hash = hash * 31 + text.charAt(start + length / 2);
    hash = hash * 31 + text.charAt(end - 1 - length / 4);
    hash = hash * 31 + text.charAt(end - 1 - length / 8);
    hash = hash * 31 + text.charAt(end - 1);
    return ((hash * 0x9E3779B1) >>> 19) & (pairs.length - 2);
  }

  /**
   * Likewise, for the spelling with its references decoded. It has a place of its own for each way
   * of reading it, so none is mistaken for another.
   */
  int placeOfDecoded(int start, int end, boolean inAttribute) {
    int place = placeOf(start, end);
    return place == NOT_KEPT ? place : place ^ (inAttribute ? 2 : 4);
  }

  @Nullable String find(int place, int start, int end) {
    String known = place == NOT_KEPT ? null : pairs[place];
    return known != null && known.length() == end - start && text.startsWith(known, start)
        ? pairs[place + 1]
        : null;
  }

  void keep(int place, String spelling, String string) {
    if (place != NOT_KEPT) {
      pairs[place] = spelling;
      pairs[place + 1] = string;
    }
  }
}
