package dev.pollard.html.internal.editing;

import dev.pollard.dom.DocumentFragment;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.range.BoundaryPoint;
import dev.pollard.dom.internal.range.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Inserts text, breaks and markup at a caret. Each method gives the caret's new place. */
final class Insertion {
  private final Flow flow;

  Insertion(Flow flow) {
    this.flow = flow;
  }

  /** Inserts text that has no line feed. */
  BoundaryPoint text(BoundaryPoint caret, String typed) {
    if (typed.isEmpty()) {
      return caret;
    }
    BoundaryPoint at = outsideLink(Spaces.dropHidden(flow, flow.upstream(caret)));
    Piece ahead = flow.next(at, true);
    boolean fillsLine = flow.isPlaceholder(ahead) && !flow.next(at, false).isContent();
    Text text = at.node() instanceof Text own ? own : Tree.document(flow.root).createTextNode("");
    int offset = text == at.node() ? at.offset() : 0;
    text.insertData(offset, typed);
    if (text != at.node()) {
      Nodes.insert(text, at);
    }
    BoundaryPoint end = new BoundaryPoint(text, offset + typed.length());
    if (fillsLine) {
      Piece placeholder = flow.next(end, true);
      if (placeholder.kind() == Piece.Kind.BREAK) {
        Caret.toRange(new Span(placeholder.near(), placeholder.far())).deleteContents();
      }
    }
    for (int i = offset; i <= end.offset(); i++) {
      if (i == offset
          || i == end.offset()
          || (typed.startsWith("  ", i - offset) && text.getData().charAt(i - 1) > ' ')) {
        Spaces.balance(flow, text, i);
      }
    }
    return end;
  }

  /** Typing at the edge of a link does not lengthen it. */
  private BoundaryPoint outsideLink(BoundaryPoint point) {
    Element link = Flow.elementOf(point.node()).closest("a[href]");
    if (link != null && link != flow.root && flow.root.contains(link) && !flow.isBlock(link)) {
      for (boolean forward : List.of(true, false)) {
        if (new Flow(link).next(point, forward).kind() == Piece.Kind.END) {
          Piece beyond = flow.next(point, forward);
          return beyond.isContent() ? beyond.near() : Flow.beside(link, forward);
        }
      }
    }
    return point;
  }

  BoundaryPoint lineBreak(BoundaryPoint caret) {
    BoundaryPoint at = Spaces.dropHidden(flow, flow.upstream(caret));
    // A break at the end of a block shows only if another follows it.
    int count = flow.next(at, true).isEdge() ? 2 : 1;
    if (flow.keepsLineFeeds(at.node())) {
      Text lineFeeds = Tree.document(flow.root).createTextNode("\n".repeat(count));
      Nodes.insert(lineFeeds, at);
      return new BoundaryPoint(lineFeeds, 1);
    }
    Element lineBreak = Nodes.create(flow.root, "br");
    Nodes.insert(lineBreak, at);
    if (count == 2) {
      lineBreak.after(Nodes.create(flow.root, "br"));
    }
    showSpaces(lineBreak.getPreviousSibling(), true);
    showSpaces(lineBreak.getNextSibling(), false);
    return flow.upstream(Flow.beside(lineBreak, true));
  }

  BoundaryPoint paragraph(BoundaryPoint caret) {
    BoundaryPoint at = Spaces.dropHidden(flow, flow.upstream(caret));
    Element block = flow.blockOf(at.node());
    boolean atStart = flow.next(at, false).isEdge();
    boolean atEnd = flow.endsParagraph(at);
    if (block == flow.root || block.matches("td, th")) {
      return splitLooseLine(block, at, atStart, atEnd);
    } else if (Tree.is(block, "li") && atStart && atEnd && block.getChildElementCount() <= 1) {
      return Flow.edgeOf(new Blocks(flow).leaveList(block, true), false);
    }
    List<Element> formats = formatsAround(at, block);
    BoundaryPoint cut = Nodes.splitUpTo(block, at);
    Element second;
    if (atEnd && block.matches("h1, h2, h3, h4, h5, h6") && !atStart) {
      second = Blocks.newParagraph(block);
      block.after(second);
      Nodes.moveFrom(cut.childAfter(), second);
    } else {
      second = Nodes.splitOff(cut);
    }
    propOpen(block, formats);
    propOpen(second, formats);
    return finishSplit(Flow.edgeOf(block, true), second);
  }

  /** Splits a line that has no block of its own, by putting its second part into one. */
  private BoundaryPoint splitLooseLine(
      Element parent, BoundaryPoint at, boolean atStart, boolean atEnd) {
    List<Element> formats = formatsAround(at, parent);
    BoundaryPoint cut = Nodes.splitUpTo(parent, at);
    Element added = Blocks.newParagraph(parent);
    Nodes.insert(added, cut);
    if (atStart && !atEnd) {
      propOpen(added, List.of());
      return flow.upstream(Flow.beside(added, true));
    }
    for (Node next = added.getNextSibling();
        next != null && !flow.isBlock(next);
        next = added.getNextSibling()) {
      added.appendChild(next);
    }
    propOpen(added, formats);
    if (atStart) {
      added.before(added.cloneNode(true));
    }
    return finishSplit(Flow.beside(added, false), added);
  }

  private BoundaryPoint finishSplit(BoundaryPoint endOfFirst, Element second) {
    Node last =
        endOfFirst.offset() == 0
            ? null
            : endOfFirst.node().getChildNodes().item(endOfFirst.offset() - 1);
    if (last != null && !flow.isBlock(last)) {
      Node leaf = Traversal.lastInclusiveDescendant(last);
      showSpaces(leaf, true);
      if (leaf instanceof Element lineBreak
          && Tree.is(lineBreak, "br")
          && !flow.next(Flow.beside(leaf, false), false).isEdge()) {
        lineBreak.after(Nodes.create(second, "br"));
      }
    }
    Node first = second;
    while (first.getFirstChild() != null) {
      first = first.getFirstChild();
    }
    showSpaces(first, false);
    return flow.upstream(Flow.edgeOf(second, false));
  }

  private void showSpaces(@Nullable Node node, boolean atEnd) {
    if (node instanceof Text text) {
      Spaces.balance(flow, text, atEnd ? text.getLength() : 0);
    }
  }

  /** The inline elements around a point, innermost first, which go on in the next paragraph. */
  private static List<Element> formatsAround(BoundaryPoint point, Element block) {
    List<Element> formats = new ArrayList<>();
    for (Element each = Flow.elementOf(point.node());
        each != block;
        each = (Element) Nodes.parentOf(each)) {
      if (!Tree.is(each, "a")) {
        formats.add(each);
      }
    }
    return formats;
  }

  /** Gives an empty block a line, inside copies of the formats. */
  private static void propOpen(Element block, List<Element> formats) {
    if (new Flow(block).next(Flow.edgeOf(block, false), true).kind() == Piece.Kind.END) {
      Node content = Nodes.create(block, "br");
      for (Element format : formats) {
        Element copy = (Element) format.cloneNode(false);
        copy.removeAttribute("id");
        copy.appendChild(content);
        content = copy;
      }
      block.replaceChildren(content);
    }
  }

  /** Inserts the children of an element. Blocks among them split the paragraph at the caret. */
  BoundaryPoint childrenOf(Element holder, BoundaryPoint caret) {
    Node last = holder.getLastChild();
    if (last == null) {
      return caret;
    }
    BoundaryPoint at = flow.upstream(caret);
    Element block = flow.blockOf(at.node());
    Piece ahead = flow.next(at, true);
    boolean lineIsEmpty = flow.next(at, false).isEdge() && flow.endsParagraph(at);
    Node placeholder = lineIsEmpty && ahead.kind() == Piece.Kind.BREAK ? ahead.node() : null;
    DocumentFragment content = Tree.document(block).createDocumentFragment();
    Nodes.moveFrom(holder.getFirstChild(), content);
    boolean hasBlocks = content.querySelector(Blocks.USUAL_BLOCKS) != null;
    boolean splitsBlock = hasBlocks && block != flow.root && block.matches(Blocks.PARAGRAPHS);
    Nodes.insert(
        content, hasBlocks ? Nodes.splitUpTo(splitsBlock ? Nodes.parentOf(block) : block, at) : at);
    if (placeholder instanceof Element lineBreak) {
      (splitsBlock ? block : lineBreak).remove();
    }
    return flow.upstream(Flow.beside(last, true));
  }
}
