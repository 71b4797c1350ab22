package dev.pollard.layout.inline;

import dev.pollard.layout.box.Box;
import dev.pollard.layout.style.BoxKind;
import dev.pollard.layout.style.Side;
import dev.pollard.layout.style.TextStyle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Cuts inline content into pieces: <a href="https://drafts.csswg.org/css-text/#white-space-rules">
 * collapses its white space</a>, measures its words, and marks where lines may break.
 */
final class Pieces {
  private final List<Piece> pieces = new ArrayList<>();
  private final Box block;
  private final double baseWidth;

  /** Whether a collapsible space would vanish here. */
  private boolean afterSpace = true;

  private boolean mayBreak;

  /** The last character of a word that the next text may continue, or zero. */
  private int previous;

  private Pieces(Box block, double baseWidth) {
    this.block = block;
    this.baseWidth = baseWidth;
  }

  /**
   * The pieces of some children of a block. Percentages in the edges of inline boxes refer to the
   * width.
   *
   * @param visitor is given each box, also a text that is collapsed away and so has no piece
   */
  static List<Piece> of(Box block, List<Box> run, double baseWidth, Consumer<Box> visitor) {
    Pieces cutter = new Pieces(block, baseWidth);
    Deque<Iterator<Box>> levels = new ArrayDeque<>();
    Deque<Box> open = new ArrayDeque<>();
    levels.push(run.iterator());
    while (!levels.isEmpty()) {
      if (levels.element().hasNext()) {
        Box box = levels.element().next();
        visitor.accept(box);
        cutter.add(box);
        if (box.kind == BoxKind.INLINE) {
          open.push(box);
          levels.push(box.children.iterator());
        }
      } else {
        levels.pop();
        if (!open.isEmpty()) {
          cutter.addEdge(Piece.Kind.CLOSE, open.pop());
        }
      }
    }
    return cutter.pieces;
  }

  private void add(Box box) {
    if (box.legend) {
      return;
    } else if (box.kind == BoxKind.TEXT) {
      addText(box);
    } else if (box.kind == BoxKind.LINE_BREAK) {
      addLineEnd(new Piece(Piece.Kind.BREAK, box));
    } else if (box.isAbsolute()) {
      pieces.add(new Piece(Piece.Kind.ABSOLUTE, box));
    } else if (box.isFloat()) {
      pieces.add(new Piece(Piece.Kind.FLOAT, box));
    } else if (box.kind == BoxKind.INLINE) {
      addEdge(Piece.Kind.OPEN, box);
      mayBreak |= box.is("wbr");
    } else if (box.isInlineLevel()) {
      boolean wraps = Objects.requireNonNull(box.parent).style.text.wraps;
      mayBreak |= wraps;
      addContent(new Piece(Piece.Kind.ATOM, box));
      mayBreak = wraps;
      previous = 0;
    } else {
      addLineEnd(new Piece(Piece.Kind.BLOCK, box));
    }
  }

  private void addEdge(Piece.Kind kind, Box box) {
    Side side = sideOf(kind, block);
    Piece edge = new Piece(kind, box);
    edge.width =
        box.style.margin.get(side).orZero(baseWidth)
            + box.border.get(side)
            + box.style.padding.get(side).orZero(baseWidth);
    pieces.add(edge);
  }

  /** The side of an inline box at which it opens or closes, on the lines of a block. */
  static Side sideOf(Piece.Kind edge, Box block) {
    return (edge == Piece.Kind.OPEN) == block.style.rtl ? Side.RIGHT : Side.LEFT;
  }

  private void addLineEnd(Piece piece) {
    pieces.add(piece);
    afterSpace = true;
    mayBreak = false;
    previous = 0;
  }

  private void addContent(Piece piece) {
    pieces.add(piece);
    if (mayBreak) {
      // The boxes that open just before the content go to the next line with it.
      int first = pieces.size() - 1;
      while (first > 0 && pieces.get(first - 1).kind == Piece.Kind.OPEN) {
        first--;
      }
      pieces.get(first).startsChunk = true;
    }
    mayBreak = false;
    afterSpace = false;
  }

  private void addText(Box box) {
    String text = box.text;
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      if (c == '\n' && box.style.text.keepsNewlines) {
        addLineEnd(new Piece(Piece.Kind.BREAK, box, at, at + 1, 0));
        at++;
      } else {
        at = TextWidth.isSpace(c) ? addSpace(box, at) : addWord(box, at);
      }
    }
  }

  private int addSpace(Box box, int from) {
    String text = box.text;
    TextStyle style = box.style.text;
    int to = from + 1;
    while (to < text.length()
        && (style.collapsesSpaces
            ? TextWidth.isSpace(text.charAt(to))
                && !(style.keepsNewlines && text.charAt(to) == '\n')
            : !style.breaksSpaces && text.charAt(from) == ' ' && text.charAt(to) == ' ')) {
      to++;
    }
    if (!style.collapsesSpaces || !afterSpace) {
      // The space has the kerning with the next letter, so that a break here takes both away.
      double kerning = to < text.length() ? box.font.kerning(' ', text.codePointAt(to)) : 0;
      Piece space =
          new Piece(Piece.Kind.SPACE, box, from, to, TextWidth.between(box, from, to) + kerning);
      space.startsChunk = style.breaksSpaces && mayBreak;
      pieces.add(space);
      afterSpace = style.collapsesSpaces;
    }
    mayBreak |= style.wraps;
    previous = 0;
    return to;
  }

  private int addWord(Box box, int from) {
    String text = box.text;
    TextStyle style = box.style.text;
    int last = text.codePointAt(from);
    mayBreak |= previous != 0 && style.wraps && BreakRules.allows(previous, last, style);
    int to = from + Character.charCount(last);
    while (to < text.length() && !TextWidth.isSpace(text.charAt(to))) {
      int next = text.codePointAt(to);
      if (style.wraps && BreakRules.allows(last, next, style) && !isSign(text, from, to)) {
        break;
      }
      last = next;
      to += Character.charCount(next);
    }
    addContent(new Piece(Piece.Kind.WORD, box, from, to, TextWidth.between(box, from, to)));
    previous = last;
    return to;
  }

  /** Whether the word so far is the minus sign of a number. */
  private static boolean isSign(String text, int from, int to) {
    return to == from + 1 && text.charAt(from) == '-' && Character.isDigit(text.charAt(to));
  }
}
