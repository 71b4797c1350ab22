package dev.pollard.html.internal.text;

import java.util.ArrayList;
import java.util.List;

/**
 * The rendered text as it is collected: text, required line breaks, and separators that await what
 * follows.
 */
final class Pieces {
  /** A space, tab or line feed that is left out unless it is kept later. */
  static final class Tentative {
    private final int offset;
    private final char character;
    private final int lineBreaks;
    private boolean kept;

    private Tentative(int offset, char character, int lineBreaks) {
      this.offset = offset;
      this.character = character;
      this.lineBreaks = lineBreaks;
    }

    void keep() {
      kept = true;
    }
  }

  private final StringBuilder text = new StringBuilder();
  private final List<Tentative> marks = new ArrayList<>();

  void append(CharSequence more, int start, int end) {
    text.append(more, start, end);
  }

  void append(char c) {
    text.append(c);
  }

  Tentative offer(char character) {
    return mark(character, 0);
  }

  void requireLineBreaks(int count) {
    if (count > 0) {
      mark('\n', count);
    }
  }

  private Tentative mark(char character, int lineBreaks) {
    Tentative mark = new Tentative(text.length(), character, lineBreaks);
    marks.add(mark);
    return mark;
  }

  /**
   * The text, where each run of required line breaks is as long as its longest, and none is at
   * either end.
   */
  @Override
  public String toString() {
    StringBuilder out = new StringBuilder(text.length() + marks.size());
    int copied = 0;
    int lineBreaks = 0;
    for (Tentative mark : marks) {
      if (mark.offset > copied || mark.kept) {
        out.append("\n".repeat(out.isEmpty() ? 0 : lineBreaks)).append(text, copied, mark.offset);
        copied = mark.offset;
        lineBreaks = 0;
      }
      if (mark.kept) {
        out.append(mark.character);
      }
      lineBreaks = Math.max(lineBreaks, mark.lineBreaks);
    }
    boolean more = copied < text.length() && !out.isEmpty();
    return out.append("\n".repeat(more ? lineBreaks : 0))
        .append(text, copied, text.length())
        .toString();
  }
}
