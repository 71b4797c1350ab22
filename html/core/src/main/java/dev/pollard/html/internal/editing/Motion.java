package dev.pollard.html.internal.editing;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** How far a caret moves. A line ends at a break or with its block, never where it wraps. */
public enum Motion {
  CHARACTER,
  WORD,
  LINE,
  LINE_EDGE,
  ALL;

  private static final Pattern CLUSTER = Pattern.compile("\\X");

  /** No sensible cluster is longer, and the bound keeps a step cheap in a long text. */
  private static final int MAX_CLUSTER_LENGTH = 64;

  /** The far side of the character, as a reader counts them, that lies beside an offset. */
  static int pastCharacter(String text, int offset, boolean forward) {
    if (offset == (forward ? text.length() : 0)) {
      return offset;
    }
    int from = forward ? offset : Math.max(0, offset - MAX_CLUSTER_LENGTH);
    int to = forward ? Math.min(text.length(), offset + MAX_CLUSTER_LENGTH) : offset;
    List<MatchResult> clusters = CLUSTER.matcher(text).region(from, to).results().toList();
    return forward ? clusters.get(0).end() : clusters.get(clusters.size() - 1).start();
  }

  static boolean isInWord(int codePoint) {
    return Character.isLetterOrDigit(codePoint) || codePoint == '_';
  }

  /** Where a caret at the offset gets to in plain text. */
  int inText(String text, int offset, boolean forward) {
    return switch (this) {
      case CHARACTER -> pastCharacter(text, offset, forward);
      case WORD -> pastWord(text, offset, forward);
      case LINE -> inOtherLine(text, offset, forward);
      case LINE_EDGE -> lineEdge(text, offset, forward);
      case ALL -> forward ? text.length() : 0;
    };
  }

  private static int pastWord(String text, int offset, boolean forward) {
    int at = offset;
    boolean entered = false;
    while (at != (forward ? text.length() : 0)) {
      boolean inWord = isInWord(forward ? text.codePointAt(at) : text.codePointBefore(at));
      if (entered && !inWord) {
        break;
      }
      entered = inWord;
      at = text.offsetByCodePoints(at, forward ? 1 : -1);
    }
    return at;
  }

  private static int inOtherLine(String text, int offset, boolean forward) {
    int edge = lineEdge(text, offset, forward);
    if (edge == (forward ? text.length() : 0)) {
      return edge;
    }
    int start = lineEdge(text, edge + (forward ? 1 : -1), false);
    return Math.min(start + offset - lineEdge(text, offset, false), lineEdge(text, start, true));
  }

  private static int lineEdge(String text, int offset, boolean forward) {
    return forward ? (text + '\n').indexOf('\n', offset) : text.lastIndexOf('\n', offset - 1) + 1;
  }
}
