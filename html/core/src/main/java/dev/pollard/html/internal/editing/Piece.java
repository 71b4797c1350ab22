package dev.pollard.html.internal.editing;

import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.range.BoundaryPoint;
import java.util.Objects;

/**
 * What a caret passes in one step.
 *
 * @param near the side that it comes to first
 * @param far the side that it leaves by
 */
record Piece(Kind kind, BoundaryPoint near, BoundaryPoint far) {

  enum Kind {
    CHARACTER,
    /** White space that shows as one space or none. */
    SPACE,
    /** An element that is edited only as a whole, such as an image. */
    OBJECT,
    /** A {@code <br>}, or a line feed that is preserved. */
    BREAK,
    /** The way into a block. */
    ENTRANCE,
    /** The way out of a block. */
    EXIT,
    /** The edge of the editable content. */
    END
  }

  /** Whether it takes up room on a line. */
  boolean isContent() {
    return kind == Kind.CHARACTER || kind == Kind.SPACE || kind == Kind.OBJECT;
  }

  /** Whether it is the edge of a block, or of everything. */
  boolean isEdge() {
    return !isContent() && kind != Kind.BREAK;
  }

  /** The node that it is, or is a part of. Only for content and breaks. */
  Node node() {
    return near.node() instanceof Text text
        ? text
        : Objects.requireNonNull((near.offset() < far.offset() ? near : far).childAfter());
  }
}
