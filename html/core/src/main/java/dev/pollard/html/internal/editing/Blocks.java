package dev.pollard.html.internal.editing;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.range.BoundaryPoint;
import dev.pollard.dom.internal.range.Span;
import dev.pollard.webidl.internal.Ascii;
import dev.pollard.webidl.internal.SparseField;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Changes the kind of the paragraphs in a span, and makes and dissolves lists. */
final class Blocks {
  /** Selects the blocks that hold one paragraph, and that {@code formatBlock} exchanges. */
  static final String PARAGRAPHS = "address, div, h1, h2, h3, h4, h5, h6, p, pre";

  static final String USUAL_BLOCKS = PARAGRAPHS + ", blockquote, dl, hr, ol, table, ul";

  private static final SparseField<Document, String> SEPARATOR = new SparseField<>();

  private final Flow flow;

  Blocks(Flow flow) {
    this.flow = flow;
  }

  /** The name of the element that Enter makes. */
  static String separatorOf(Document document) {
    return Objects.requireNonNullElse(SEPARATOR.get(document), "div");
  }

  static void setSeparator(Document document, String name) {
    SEPARATOR.set(document, name);
  }

  static Element newParagraph(Node neighbour) {
    return Nodes.create(neighbour, separatorOf(Tree.document(neighbour)));
  }

  /** The element name in a value such as {@code <H1>}, or null if no paragraph can have it. */
  static @Nullable String formatNamed(String value) {
    String name = Ascii.toLower(value).replaceFirst("^<(.*)>$", "$1");
    return name.equals("blockquote") || List.of(PARAGRAPHS.split(", ")).contains(name)
        ? name
        : null;
  }

  /** The nearest element around a node and inside the host that matches, or null. */
  @Nullable Element around(Node node, String selector) {
    Element found = Flow.elementOf(node).closest(selector);
    return found != null && found != flow.root && flow.root.contains(found) ? found : null;
  }

  void format(Span span, String name) {
    for (Element paragraph : paragraphsIn(span)) {
      if (Tree.is(paragraph, "li")) {
        Element inner = Nodes.create(paragraph, name);
        Nodes.moveFrom(paragraph.getFirstChild(), inner);
        paragraph.appendChild(inner);
      } else {
        rename(paragraph, name);
      }
    }
  }

  /** Makes the paragraphs items of a list, or takes them out if they all are in such a list. */
  void toggleList(Span span, String name) {
    List<Element> paragraphs =
        paragraphsIn(span).stream()
            .map(each -> Objects.requireNonNullElse(around(each, "li"), each))
            .distinct()
            .toList();
    if (paragraphs.stream().allMatch(each -> each.matches(name + " > li"))) {
      paragraphs.forEach(item -> leaveList(item, false));
      return;
    }
    for (Element paragraph : paragraphs) {
      Element item =
          rename(Tree.is(paragraph, "li") ? leaveList(paragraph, false) : paragraph, "li");
      Element list = Nodes.create(item, name);
      Nodes.wrap(List.of(item), list);
      joinLists(list, list.getNextElementSibling());
      joinLists(list.getPreviousElementSibling(), list);
    }
  }

  private void joinLists(@Nullable Element first, @Nullable Element second) {
    if (first != null
        && first.matches("ol, ul")
        && second != null
        && first.getLocalName().equals(second.getLocalName())
        && flow.next(Flow.beside(first, true), true).isEdge()) {
      Nodes.moveFrom(second.getFirstChild(), first);
      second.remove();
    }
  }

  /**
   * Takes an item out of its list, which is split around it, and gives what it becomes.
   *
   * @param byOneLevel whether an item of an inner list becomes one of the outer list
   */
  Element leaveList(Element item, boolean byOneLevel) {
    Element list = (Element) Nodes.parentOf(item);
    if (list == flow.root) {
      return item;
    } else if (!list.matches("ol, ul")) {
      return rename(item, separatorOf(Tree.document(item)));
    }
    if (item.getNextElementSibling() != null) {
      Nodes.splitOff(Flow.beside(item, true));
    }
    Element outerItem =
        byOneLevel && Tree.is(list.getParentNode(), "li")
            ? around(Nodes.parentOf(list), "li")
            : null;
    boolean staysItem = outerItem != null || (byOneLevel && list.matches("ol > *, ul > *"));
    Objects.requireNonNullElse(outerItem, list).after(item);
    if (list.getFirstElementChild() == null) {
      list.remove();
    }
    return staysItem ? item : rename(item, separatorOf(Tree.document(item)));
  }

  private static Element rename(Element element, String name) {
    if (element.getLocalName().equals(name)) {
      return element;
    }
    Element renamed = Nodes.create(element, name);
    Nodes.moveFrom(element.getFirstChild(), renamed);
    element.replaceWith(renamed);
    return renamed;
  }

  /** The block of each line that a span touches. A line without one of its own is given one. */
  private List<Element> paragraphsIn(Span span) {
    List<Node> lineStarts = new ArrayList<>();
    for (BoundaryPoint at = Caret.lineEdge(flow, span.start(), false);
        at != null && at.positionTo(span.end()) <= 0;
        at = flow.neighbour(Caret.lineEdge(flow, at, true), true)) {
      Piece first = flow.next(at, true);
      lineStarts.add(first.isEdge() ? at.node() : first.node());
    }
    return lineStarts.stream()
        .filter(flow.root::contains)
        .map(this::paragraphOf)
        .distinct()
        .toList();
  }

  private Element paragraphOf(Node start) {
    Element block = flow.blockOf(start);
    if (block != flow.root && block.matches(PARAGRAPHS + ", blockquote, li")) {
      return block;
    }
    List<Node> line = new ArrayList<>();
    Node node =
        start == block
            ? block.appendChild(Nodes.create(block, "br"))
            : Nodes.childToward(block, start);
    for (; node != null && !flow.isBlock(node); node = node.getNextSibling()) {
      line.add(node);
      if (Tree.is(node, "br")) {
        break;
      }
    }
    Element paragraph = newParagraph(block);
    Nodes.wrap(line, paragraph);
    if (line.size() > 1
        && paragraph.getLastChild() instanceof Element last
        && Tree.is(last, "br")) {
      last.remove();
    }
    return paragraph;
  }
}
