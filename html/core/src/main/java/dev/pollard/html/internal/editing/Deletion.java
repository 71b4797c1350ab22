package dev.pollard.html.internal.editing;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Range;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.range.BoundaryPoint;
import dev.pollard.dom.internal.range.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Deletes a span, and joins the paragraphs at its ends. */
final class Deletion {
  private final Flow flow;

  Deletion(Flow flow) {
    this.flow = flow;
  }

  /** What a key deletes beside a caret, or null if there is nothing. */
  @Nullable Span besideCaret(BoundaryPoint caret, Motion reach, boolean forward) {
    BoundaryPoint other = Caret.destination(flow, caret, reach, forward);
    Piece beyond = flow.next(other, forward);
    if (flow.next(caret, forward).isEdge()
        && beyond.kind() == Piece.Kind.OBJECT
        && flow.isBlock(beyond.node())) {
      // A paragraph cannot join a rule or a widget, so that goes instead.
      return spanBetween(beyond.near(), beyond.far());
    }
    boolean leavesCell = cellOf(caret.node()) != cellOf(other.node());
    return other.equals(caret) || leavesCell ? null : spanBetween(caret, other);
  }

  private static Span spanBetween(BoundaryPoint one, BoundaryPoint other) {
    return one.positionTo(other) <= 0 ? new Span(one, other) : new Span(other, one);
  }

  /** Deletes, and gives the place for the caret. */
  BoundaryPoint delete(Span span) {
    Range range = Caret.toRange(span);
    BoundaryPoint end = Spaces.dropHidden(flow, span.end());
    range.setEnd(end.node(), end.offset());
    BoundaryPoint start = Spaces.dropHidden(flow, Span.of(range).start());
    range.setStart(start.node(), start.offset());
    Element first = flow.blockOf(start.node());
    Element last = flow.blockOf(end.node());
    Range caret = Caret.toRange(new Span(start, start));
    Range tail = range.cloneRange();
    tail.collapse(false);
    boolean withinCell = cellOf(first) == cellOf(last);
    if (withinCell) {
      range.deleteContents();
    } else {
      emptyCells(range);
    }
    BoundaryPoint rest = tidy(Span.of(tail).start(), false);
    if (first != last && withinCell) {
      pullUp(rest, last, Span.of(caret).start(), first);
    }
    return tidy(Span.of(caret).start(), true);
  }

  /** Moves the line that starts at {@code rest} to the caret. */
  private void pullUp(BoundaryPoint rest, Element from, BoundaryPoint caret, Element to) {
    // The line may be in an inline element that holds the other block too.
    Node holder = rest.node();
    while (holder != from && !holder.contains(to)) {
      holder = Nodes.parentOf(holder);
    }
    Node node = rest.node() == holder ? rest.childAfter() : Nodes.childToward(holder, rest.node());
    Node before =
        caret.node() == to
            ? caret.childAfter()
            : Nodes.childToward(to, caret.node()).getNextSibling();
    while (node != null && !flow.isBlock(node) && !Tree.is(node, "br")) {
      Node next = node.getNextSibling();
      to.insertBefore(node, before);
      node = next;
    }
    if (node instanceof Element lineBreak && Tree.is(lineBreak, "br")) {
      lineBreak.remove();
    }
    Element gone = from;
    while (!gone.contains(to) && isBlank(gone)) {
      Element parent = Objects.requireNonNull(gone.getParentElement());
      gone.remove();
      gone = parent;
    }
  }

  private static boolean isBlank(Element element) {
    return new Flow(element).next(Flow.edgeOf(element, false), true).kind() == Piece.Kind.END;
  }

  /** Deletes what lies in a range, but keeps the rows and cells of the tables that it ends in. */
  private void emptyCells(Range range) {
    Span span = Span.of(range);
    Node root = span.commonAncestor();
    List<Span> parts = new ArrayList<>();
    for (Node node = root; node != null; node = Traversal.next(node, root)) {
      if ((node instanceof Text || flow.isObject(node)) && range.intersectsNode(node)) {
        parts.add(
            new Span(
                node == span.start().node() ? span.start() : Flow.beside(node, false),
                node == span.end().node() ? span.end() : Flow.beside(node, true)));
      }
    }
    Collections.reverse(parts);
    parts.forEach(part -> Caret.toRange(part).deleteContents());
  }

  /**
   * Removes the empty nodes at a point, and keeps the spaces beside it visible.
   *
   * @param propOpen whether a line that has become empty gets a {@code <br>}
   */
  private BoundaryPoint tidy(BoundaryPoint point, boolean propOpen) {
    BoundaryPoint at = point;
    while (!flow.isBlock(at.node()) && BoundaryPoint.endOf(at.node()).offset() == 0) {
      Node empty = at.node();
      at = Flow.beside(empty, false);
      Nodes.parentOf(empty).removeChild(empty);
    }
    if (!propOpen) {
      return at;
    }
    at = joinTexts(at);
    if (at.node() instanceof Text text) {
      Spaces.balance(flow, text, at.offset());
    }
    Piece behind = flow.next(at, false);
    Piece ahead = flow.next(at, true);
    boolean betweenBlocks =
        behind.kind() == Piece.Kind.ENTRANCE
            || (ahead.kind() == Piece.Kind.ENTRANCE && behind.isEdge());
    if (!behind.isContent() && ahead.isEdge() && !betweenBlocks) {
      Element placeholder = Nodes.create(flow.root, "br");
      Nodes.insert(placeholder, at);
      return Flow.beside(placeholder, false);
    }
    return flow.upstream(at);
  }

  /** Makes one text of those that meet at a point, and gives the point within it. */
  private static BoundaryPoint joinTexts(BoundaryPoint point) {
    BoundaryPoint at = point;
    if (!(at.node() instanceof Text)) {
      Node after = at.childAfter();
      Node before = after == null ? at.node().getLastChild() : after.getPreviousSibling();
      at =
          before instanceof Text
              ? Flow.edgeOf(before, true)
              : after instanceof Text ? Flow.edgeOf(after, false) : at;
    }
    if (at.node() instanceof Text text
        && at.offset() == text.getLength()
        && text.getNextSibling() instanceof Text next) {
      text.appendData(next.getData());
      next.remove();
    }
    return at;
  }

  private @Nullable Element cellOf(Node node) {
    Element cell = Flow.elementOf(node).closest("td, th");
    return cell != null && flow.root.contains(cell) ? cell : null;
  }
}
