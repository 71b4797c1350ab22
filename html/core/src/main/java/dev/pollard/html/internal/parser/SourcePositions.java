package dev.pollard.html.internal.parser;

import dev.pollard.dom.Element;
import dev.pollard.html.SourcePosition;
import dev.pollard.webidl.internal.SparseField;
import org.jspecify.annotations.Nullable;

/** Turns offsets into lines and columns, and only when someone asks. */
public final class SourcePositions {
  private static final SparseField<Element, SourcePosition> POSITION = new SparseField<>();

  private final boolean recording;
  private @Nullable Input input;
  private int tagStart;
  private int tagEnd;

  private @Nullable Input counted;
  private int line;
  private int lineStart;
  private int lineEnd;

  SourcePositions(boolean recording) {
    this.recording = recording;
  }

  public static @Nullable SourcePosition of(Element element) {
    return POSITION.get(element);
  }

  void startTag(Input input, int start, int end) {
    if (this.input != input) {
      this.input = input;
    }
    tagStart = start;
    tagEnd = end;
  }

  void record(Element element) {
    if (recording) {
      POSITION.set(element, locate(tagStart));
    }
  }

  /** Where the contents of the last start tag begin. */
  SourcePosition afterTag() {
    return locate(tagEnd);
  }

  private SourcePosition locate(int offset) {
    if (input == null) {
      return new SourcePosition(1, 1);
    }
    if (counted != input || offset < lineStart) {
      counted = input;
      line = 0;
      lineEnd = -1;
    }
    while (lineEnd < offset) {
      line++;
      lineStart = lineEnd + 1;
      lineEnd = endOfLine(input.text, lineStart);
    }
    return new SourcePosition(line, offset - lineStart + 1);
  }

  /** The offset of the last character of the next line end: LF, CR or CRLF. */
  private static int endOfLine(String text, int start) {
    for (int at = start; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", at + 1))) {
        return at;
      }
    }
    return Input.NOWHERE;
  }
}
