package dev.pollard.html.internal.editing;

import dev.pollard.dom.Text;
import dev.pollard.dom.internal.range.BoundaryPoint;
import dev.pollard.webidl.internal.Ascii;

/** Keeps typed spaces visible, by making a no-break space of each that would collapse. */
final class Spaces {
  private static final char NO_BREAK = '\u00a0';

  private Spaces() {}

  /** Rewrites the run of spaces at an offset of a text. Its length stays the same. */
  static void balance(Flow flow, Text text, int offset) {
    String data = text.getData();
    int start = offset;
    int end = offset;
    while (start > 0 && isSpace(data.charAt(start - 1))) {
      start--;
    }
    while (end < data.length() && isSpace(data.charAt(end))) {
      end++;
    }
    if (start == end || flow.keepsSpaces(text)) {
      return;
    }
    boolean afterContent = isSolid(flow.next(new BoundaryPoint(text, start), false));
    boolean beforeContent = isSolid(flow.next(new BoundaryPoint(text, end), true));
    char[] run = new char[end - start];
    for (int i = 0; i < run.length; i++) {
      boolean isLast = i == run.length - 1;
      boolean shows = run.length == 1 ? afterContent : i % 2 == 1;
      run[i] = shows && (!isLast || beforeContent) ? ' ' : NO_BREAK;
    }
    if (!data.startsWith(String.valueOf(run), start)) {
      text.replaceData(start, run.length, String.valueOf(run));
    }
  }

  /**
   * Removes the white space around a point that does not show, and leaves one space for a run that
   * does. Otherwise an edit there could bring it to light. Gives the point's new place.
   */
  static BoundaryPoint dropHidden(Flow flow, BoundaryPoint point) {
    if (!(point.node() instanceof Text text) || flow.keepsLineFeeds(text)) {
      return point;
    }
    String data = text.getData();
    int start = point.offset();
    int end = start;
    while (start > 0 && Ascii.isWhitespace(data.charAt(start - 1))) {
      start--;
    }
    while (end < data.length() && Ascii.isWhitespace(data.charAt(end))) {
      end++;
    }
    boolean shows =
        start < end && flow.next(new BoundaryPoint(text, start), true).kind() == Piece.Kind.SPACE;
    String kept = shows ? " " : "";
    if (!data.substring(start, end).equals(kept)) {
      text.replaceData(start, end - start, kept);
    }
    return new BoundaryPoint(text, point.offset() > start ? start + kept.length() : start);
  }

  private static boolean isSolid(Piece piece) {
    return piece.isContent() && piece.kind() != Piece.Kind.SPACE;
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == NO_BREAK;
  }
}
