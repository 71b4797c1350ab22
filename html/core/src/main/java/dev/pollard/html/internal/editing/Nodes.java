package dev.pollard.html.internal.editing;

import dev.pollard.dom.CharacterData;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.range.BoundaryPoint;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Small changes to the tree that several edits share. */
final class Nodes {
  private Nodes() {}

  static Node parentOf(Node node) {
    return Objects.requireNonNull(node.getParentNode());
  }

  /** The point as a place between nodes. A text that it lies within is split. */
  static BoundaryPoint betweenNodes(BoundaryPoint point) {
    if (!(point.node() instanceof CharacterData data)) {
      return point;
    }
    if (data instanceof Text text && point.offset() > 0 && point.offset() < text.getLength()) {
      text.splitText(point.offset());
    }
    return Flow.beside(data, point.offset() > 0);
  }

  static void insert(Node node, BoundaryPoint point) {
    BoundaryPoint place = betweenNodes(point);
    place.node().insertBefore(node, place.childAfter());
  }

  /**
   * Cuts the elements around a point in two, up to an ancestor, and gives the place of the cut
   * among that ancestor's children. No empty half is made.
   */
  static BoundaryPoint splitUpTo(Node ancestor, BoundaryPoint point) {
    BoundaryPoint cut = betweenNodes(point);
    while (cut.node() != ancestor) {
      Node parent = cut.node();
      if (cut.offset() > 0 && cut.childAfter() != null) {
        splitOff(cut);
      }
      cut = Flow.beside(parent, cut.offset() > 0);
    }
    return cut;
  }

  /** Moves the children after a point into a copy of their parent, which follows the parent. */
  static Element splitOff(BoundaryPoint point) {
    Element copy = (Element) point.node().cloneNode(false);
    copy.removeAttribute("id");
    moveFrom(point.childAfter(), copy);
    insert(copy, Flow.beside(point.node(), true));
    return copy;
  }

  /** Appends a node and all its later siblings to another parent. */
  static void moveFrom(@Nullable Node first, Node parent) {
    Node node = first;
    while (node != null) {
      Node next = node.getNextSibling();
      parent.appendChild(node);
      node = next;
    }
  }

  /** Puts neighbouring nodes into a new parent, which takes their place. */
  static void wrap(List<Node> nodes, Element wrapper) {
    insert(wrapper, Flow.beside(nodes.get(0), false));
    nodes.forEach(wrapper::appendChild);
  }

  /** Replaces an element with its children. */
  static void unwrap(Element element) {
    for (Node child = element.getFirstChild(); child != null; child = element.getFirstChild()) {
      parentOf(element).insertBefore(child, element);
    }
    element.remove();
  }

  /** The child of an ancestor that is or holds a node. */
  static Node childToward(Node ancestor, Node node) {
    Node child = node;
    while (child.getParentNode() != ancestor) {
      child = parentOf(child);
    }
    return child;
  }

  static Element create(Node neighbour, String name) {
    return Tree.document(neighbour).createElement(name);
  }
}
