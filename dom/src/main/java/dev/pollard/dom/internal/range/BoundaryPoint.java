package dev.pollard.dom.internal.range;

import dev.pollard.dom.CharacterData;
import dev.pollard.dom.DocumentType;
import dev.pollard.dom.Node;
import dev.pollard.webidl.DOMException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A <a href="https://dom.spec.whatwg.org/#concept-range-bp">place in a tree</a> as it is now. */
public record BoundaryPoint(Node node, int offset) {
  /** Makes a point from a caller's arguments, or throws as the standard's operations do. */
  public static BoundaryPoint checked(String operation, Node node, int offset) {
    if (Objects.requireNonNull(node, "node") instanceof DocumentType) {
      throw new DOMException(
          operation + ": a boundary point cannot be in a doctype",
          DOMException.INVALID_NODE_TYPE_ERROR);
    }
    checkOffset(operation, node, offset);
    return new BoundaryPoint(node, offset);
  }

  public static void checkOffset(String operation, Node node, int offset) {
    if (offset < 0 || (offset > 0 && offset > length(node))) {
      throw new DOMException(
          operation
              + ": offset "
              + Integer.toUnsignedString(offset)
              + " is past the end of "
              + node.getNodeName()
              + ", whose length is "
              + length(node),
          DOMException.INDEX_SIZE_ERROR);
    }
  }

  public static BoundaryPoint before(String operation, Node node) {
    Node parent = node.getParentNode();
    if (parent == null) {
      throw new DOMException(
          operation + ": " + node.getNodeName() + " has no parent",
          DOMException.INVALID_NODE_TYPE_ERROR);
    }
    return new BoundaryPoint(parent, AnchorKeeper.index(node));
  }

  public static BoundaryPoint after(String operation, Node node) {
    BoundaryPoint before = before(operation, node);
    return new BoundaryPoint(before.node, before.offset + 1);
  }

  public static BoundaryPoint endOf(Node node) {
    return new BoundaryPoint(node, length(node));
  }

  /** <a href="https://dom.spec.whatwg.org/#concept-node-length">The length</a> of a node. */
  private static int length(Node node) {
    return node instanceof CharacterData text ? text.getLength() : node.getChildNodes().getLength();
  }

  public Node root() {
    return node.getRootNode();
  }

  /** The child that starts here, or null in text and at the end of a node. */
  public @Nullable Node childAfter() {
    return offset == 0 || !node.hasChildNodes()
        ? node.getFirstChild()
        : node.getChildNodes().item(offset);
  }

  /** -1, 0 or 1 as this is before, at or after the other point, which is in the same tree. */
  public int positionTo(BoundaryPoint other) {
    if (node == other.node) {
      return Integer.compare(offset, other.offset);
    }
    int position = node.compareDocumentPosition(other.node);
    if ((position & Node.DOCUMENT_POSITION_CONTAINS) != 0) {
      return -other.positionTo(this);
    }
    if ((position & Node.DOCUMENT_POSITION_CONTAINED_BY) != 0) {
      return AnchorKeeper.index(childToward(node, other.node)) < offset ? 1 : -1;
    }
    return (position & Node.DOCUMENT_POSITION_FOLLOWING) != 0 ? -1 : 1;
  }

  /** The child of the ancestor that is or holds the descendant. */
  private static Node childToward(Node ancestor, Node descendant) {
    Node child = descendant;
    while (child.getParentNode() != ancestor) {
      child = Objects.requireNonNull(child.getParentNode());
    }
    return child;
  }
}
