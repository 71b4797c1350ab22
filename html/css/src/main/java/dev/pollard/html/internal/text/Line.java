package dev.pollard.html.internal.text;

import dev.pollard.dom.internal.css.Token;
import dev.pollard.dom.internal.css.TokenStream;
import dev.pollard.dom.internal.css.TokenType;
import dev.pollard.dom.internal.css.Tokenizer;
import dev.pollard.html.internal.css.cascade.ComputedStyle;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://drafts.csswg.org/css-text/#white-space-rules">Collapses white space</a> in one
 * run of inline content.
 */
public final class Line {
  private final Pieces out;
  private Pieces.@Nullable Tentative space;

  /** Whether the line has content that no collapsible space follows yet. */
  private boolean takesSpace;

  private char last = ' ';

  Line(Pieces out) {
    this.out = out;
  }

  public static boolean isCollapsible(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
  }

  static boolean keepsSpaces(Box box) {
    String mode = box.style.value("white-space-collapse");
    return mode.equals("preserve") || mode.equals("break-spaces");
  }

  /**
   * Adds the text of a node that is laid out in the box. Invisible text takes its place and leaves
   * nothing.
   */
  void addText(String data, Box box) {
    add(TextTransform.apply(data, box, last), box, box.isVisible());
  }

  /**
   * Makes room for the box's {@code ::before} or {@code ::after}, whose text is never collected.
   */
  void addGenerated(Box box, String pseudoElement) {
    ComputedStyle style = box.generated(pseudoElement);
    if (style == null || style.isOutOfFlow()) {
      return;
    }
    String display = style.value("display");
    if (display.equals("inline")) {
      for (Token token :
          TokenStream.withoutWhitespace(Tokenizer.tokenize(style.value("content")))) {
        add(token.is(TokenType.STRING) ? token.value() : token.text(), box, false);
      }
    } else if (display.contains("inline")) {
      addContent();
    } else {
      end();
    }
  }

  private void add(String text, Box box, boolean visible) {
    boolean keepsSpaces = keepsSpaces(box);
    boolean keepsLines =
        keepsSpaces || box.style.value("white-space-collapse").equals("preserve-breaks");
    int i = 0;
    while (i < text.length()) {
      int start = i;
      char c = text.charAt(i++);
      if (c == '\n' && keepsLines) {
        addBreak(visible);
      } else if (isCollapsible(c) && !keepsSpaces) {
        addSpace(visible);
      } else {
        while (i < text.length() && (!isCollapsible(text.charAt(i)) || isLoneSpace(text, i))) {
          i++;
        }
        addContent();
        out.append(text, start, visible ? i : start);
        last = text.charAt(i - 1);
      }
    }
  }

  private static boolean isLoneSpace(String text, int index) {
    return text.charAt(index) == ' '
        && index + 1 < text.length()
        && !isCollapsible(text.charAt(index + 1));
  }

  private void addSpace(boolean visible) {
    if (takesSpace && visible) {
      space = out.offer(' ');
    }
    takesSpace = false;
    last = ' ';
  }

  /** Notes that something other than white space is on the line, so the space before it stays. */
  void addContent() {
    if (space != null) {
      space.keep();
    }
    space = null;
    takesSpace = true;
  }

  void addBreak(boolean visible) {
    end();
    if (visible) {
      out.append('\n');
    }
  }

  /** Starts a new line, dropping the space at the end of this one. */
  void end() {
    space = null;
    takesSpace = false;
    last = ' ';
  }
}
