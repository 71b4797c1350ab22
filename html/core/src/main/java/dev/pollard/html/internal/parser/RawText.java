package dev.pollard.html.internal.parser;

import dev.pollard.webidl.internal.Ascii;

/**
 * Finds where the contents of {@code <script>}, {@code <style>}, {@code <title>} and their like
 * end.
 */
public final class RawText {
  private RawText() {}

  /** Whether the element with this interned name and text would end at its own end tag. */
  public static boolean staysInside(String name, String text) {
    return text.indexOf('<') < 0
        || findEnd(new Input(text + "</" + name + ">"), name) == text.length();
  }

  /** The offset of the element's end tag, or -1 if the input does not have it. */
  static int findEnd(Input input, String name) {
    String text = input.text;
    boolean script = name == "script";
    // In a script, "<!--" starts an escape that lasts to "-->". Within one, "<script" hides the
    // next
    // end tag.
    int escapedUntil = -1;
    boolean hidden = false;
    for (int at = text.indexOf('<', input.position); at >= 0; at = text.indexOf('<', at + 1)) {
      boolean escaped = at < escapedUntil;
      hidden &= escaped;
      int next = input.at(at + 1);
      if (next == '/' && hasName(input, at + 2, name)) {
        if (!hidden) {
          return at;
        }
        hidden = false;
      } else if (escaped) {
        hidden |= hasName(input, at + 1, name);
      } else if (script && next == '!' && text.startsWith("--", at + 2)) {
        escapedUntil = input.commentEnds.from(at + 2);
      }
    }
    return -1;
  }

  private static boolean hasName(Input input, int offset, String name) {
    int after = input.at(offset + name.length());
    return after != Input.END
        && TagScanner.endsName(after)
        && Ascii.startsWithIgnoreCase(input.text, name, offset);
  }
}
