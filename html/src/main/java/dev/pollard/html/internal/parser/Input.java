package dev.pollard.html.internal.parser;

import dev.pollard.html.internal.microsyntax.CharacterReferences;

/** A stretch of markup with its newlines normalized, and how far it has been read. */
final class Input {
  /** Finds a needle from offsets that only grow, so that no part of the text is searched twice. */
  static final class Finder {
    private final String text;
    private final String needle;
    private int found = -1;

    private Finder(String text, String needle) {
      this.text = text;
      this.needle = needle;
    }

    /** The next occurrence, or {@link #NOWHERE}. */
    int from(int offset) {
      if (found < offset) {
        int index =
            needle.length() == 1
                ? text.indexOf(needle.charAt(0), offset)
                : text.indexOf(needle, offset);
        found = index < 0 ? NOWHERE : index;
      }
      return found;
    }
  }

  static final int NOWHERE = Integer.MAX_VALUE;
  static final int END = -1;

  final String text;
  final Finder ampersands;
  final Finder nuls;
  final Finder commentEnds;
  int position;

  private final StringPool pool;

  Input(String text) {
    this.text = text;
    this.ampersands = new Finder(text, "&");
    this.nuls = new Finder(text, "\0");
    this.commentEnds = new Finder(text, "-->");
    this.pool = new StringPool(text);
  }

  boolean isExhausted() {
    return position == text.length();
  }

  String rest() {
    return text.substring(position);
  }

  /** The character at the offset, or {@link #END}. */
  int at(int offset) {
    return offset < text.length() ? text.charAt(offset) : END;
  }

  /** The text between the offsets, with U+FFFD for each NUL. */
  String literal(int start, int end) {
    String part = pool.substring(start, end);
    return nuls.from(start) < end ? part.replace('\0', '\uFFFD') : part;
  }

  /** As {@link #literal}, with character references decoded. */
  String decoded(int start, int end, boolean inAttribute) {
    boolean plain = ampersands.from(start) >= end;
    String part = literal(start, end);
    return plain ? part : CharacterReferences.decode(part, inAttribute);
  }
}
