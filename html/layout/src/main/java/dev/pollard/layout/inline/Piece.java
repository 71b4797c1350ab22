package dev.pollard.layout.inline;

import dev.pollard.html.internal.css.values.Value;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.Constraints;
import dev.pollard.layout.box.Sizing;
import dev.pollard.layout.style.TextStyle;
import org.jspecify.annotations.Nullable;

/** The smallest unit of a line: a word, a space, the edge of an inline box, or a whole box. */
final class Piece {
  enum Kind {
    WORD,
    SPACE,
    /** A {@code <br>}, or a newline that is kept. */
    BREAK,
    OPEN,
    CLOSE,
    /** An inline-block, an image or the like. */
    ATOM,
    FLOAT,
    ABSOLUTE,
    /** A block inside an inline box. */
    BLOCK
  }

  final Kind kind;
  final Box box;

  /** The part of the box's text. */
  int from;

  int to;
  double width;

  /** Whether a line may start here. */
  boolean startsChunk;

  /** The left edge, once the line is set. */
  double x;

  /** The size of an atom. */
  @Nullable Sizing sizing;

  @Nullable Constraints constraints;

  Piece(Kind kind, Box box) {
    this.kind = kind;
    this.box = box;
  }

  Piece(Kind kind, Box box, int from, int to, double width) {
    this(kind, box);
    this.from = from;
    this.to = to;
    this.width = width;
  }

  /** Whether this is a space that takes no room at the end of a line. */
  boolean hangs() {
    TextStyle style = box.style.text;
    return kind == Kind.SPACE && (style.collapsesSpaces || (style.wraps && !style.breaksSpaces));
  }

  /**
   * Whether this is something to see, after which a space is no longer at the start of the line.
   */
  boolean isContent() {
    return kind == Kind.WORD || kind == Kind.ATOM || (kind == Kind.SPACE && !hangs());
  }

  boolean endsLine() {
    return kind == Kind.BREAK || kind == Kind.BLOCK;
  }

  /** Fixes the width of a tab, which depends on how far along a line of the block it is. */
  void reach(double offset, Box block) {
    if (kind == Kind.SPACE && box.text.charAt(from) == '\t' && !box.style.text.collapsesSpaces) {
      Value size = box.style.text.tabSize;
      double space = block.font.advance(' ');
      double stop = size.isNumber() ? size.number() * space : size.resolve(0);
      width = stop > 0 ? stop - offset % stop : 0;
      width += stop > 0 && width < space / 2 ? stop : 0;
    }
  }
}
