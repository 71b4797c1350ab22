package dev.pollard.html.internal.forms.values;

/** The line breaks in the text of controls. */
public final class Lines {
  private Lines() {}

  /** The text with LF for each CRLF and CR. */
  public static String withLf(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** The text with CRLF for each line break, as it is submitted. */
  public static String withCrLf(String text) {
    return withLf(text).replace("\n", "\r\n");
  }

  /**
   * <a href="https://html.spec.whatwg.org/#textarea-wrapping-transformation">Wraps</a> the text of
   * a textarea, after a space where there is one, as if all characters were equally wide.
   */
  public static String wrap(String text, int columns) {
    StringBuilder wrapped = new StringBuilder();
    int lineStart = 0;
    int afterSpace = 0;
    int width = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      char c = text.charAt(i);
      if (c == '\n') {
        wrapped.append(text, lineStart, i + 1);
        lineStart = i + 1;
        width = 0;
        continue;
      }
      if (c == ' ') {
        afterSpace = i + 1;
      } else if (width >= columns) {
        int end = afterSpace > lineStart ? afterSpace : i;
        wrapped.append(text, lineStart, end).append('\n');
        lineStart = end;
        width = text.codePointCount(end, i);
      }
      width++;
    }
    return wrapped.append(text, lineStart, text.length()).toString();
  }
}
