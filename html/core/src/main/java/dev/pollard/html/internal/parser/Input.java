package dev.pollard.html.internal.parser;

import dev.pollard.html.internal.microsyntax.CharacterReferences;
import org.jspecify.annotations.Nullable;

/** A stretch of markup, and how far it has been read. */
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

  private final Finder carriageReturns;
  private final StringPool pool;
  private final CharacterReferences references = new CharacterReferences();

  /** What the text stands for, if it is undecoded bytes. */
  private final @Nullable Utf8Markup utf8;

  Input(String text) {
    this(text, null);
  }

  Input(Utf8Markup utf8) {
    this(utf8.text, utf8);
    position = utf8.start;
  }

  private Input(String text, @Nullable Utf8Markup utf8) {
    this.text = text;
    this.utf8 = utf8;
    this.ampersands = new Finder(text, "&");
    this.nuls = new Finder(text, "\0");
    this.commentEnds = new Finder(text, "-->");
    this.carriageReturns = new Finder(text, "\r");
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

  /** The characters between the offsets, as they are written. */
  String slice(int start, int end) {
    return utf8 == null || utf8.isAscii(start, end)
        ? text.substring(start, end)
        : utf8.decode(start, end);
  }

  private boolean isEncoded(int start, int end) {
    return utf8 != null && !utf8.isAscii(start, end);
  }

  /** The text between the offsets, with its newlines normalized and U+FFFD for each NUL. */
  String literal(int start, int end) {
    int place = pool.placeOf(start, end);
    String part = pool.find(place, start, end);
    if (part == null) {
      String spelling = text.substring(start, end);
      part = isEncoded(start, end) ? slice(start, end) : spelling;
      part = carriageReturns.from(start) < end ? normalizeNewlines(part) : part;
      part = nuls.from(start) < end ? part.replace('\0', '\uFFFD') : part;
      pool.keep(place, spelling, part);
    }
    return part;
  }

  /** As {@link #literal}, with character references decoded. */
  String decoded(int start, int end, boolean inAttribute) {
    if (ampersands.from(start) >= end) {
      return literal(start, end);
    }
    int place = pool.placeOfDecoded(start, end, inAttribute);
    String part = pool.find(place, start, end);
    if (part == null) {
      part = decodeReferences(start, end, inAttribute);
      if (place != StringPool.NOT_KEPT) {
        pool.keep(place, text.substring(start, end), part);
      }
    }
    return part;
  }

  private String decodeReferences(int start, int end, boolean inAttribute) {
    if (carriageReturns.from(start) >= end && nuls.from(start) >= end && !isEncoded(start, end)) {
      return references.decode(text, start, end, inAttribute);
    }
    String part = literal(start, end);
    return references.decode(part, 0, part.length(), inAttribute);
  }

  static String normalizeNewlines(String text) {
    int at = text.indexOf('\r');
    if (at < 0) {
      return text;
    }
    char[] chars = text.toCharArray();
    int length = at;
    while (at >= 0) {
      chars[length++] = '\n';
      int from = text.startsWith("\n", at + 1) ? at + 2 : at + 1;
      at = text.indexOf('\r', from);
      int run = (at < 0 ? chars.length : at) - from;
      System.arraycopy(chars, from, chars, length, run);
      length += run;
    }
    return new String(chars, 0, length);
  }
}
