package dev.pollard.dom.internal;

import dev.pollard.dom.Node;
import java.util.Comparator;
import java.util.Objects;

/** Which of two nodes comes first. */
public final class TreeOrder {
  /** For sorting nodes of one tree. */
  public static final Comparator<Node> COMPARATOR = (a, b) -> a == b ? 0 : precedes(a, b) ? -1 : 1;

  private TreeOrder() {}

  /** Whether {@code a} comes before {@code b}. Both must be in one tree. */
  public static boolean precedes(Node a, Node b) {
    return (compare(b, a) & Node.DOCUMENT_POSITION_PRECEDING) != 0;
  }

  /**
   * Where {@code other} is from {@code node}, as {@code compareDocumentPosition} says. No
   * attributes.
   */
  public static int compare(Node node, Node other) {
    if (node == other) {
      return 0;
    }
    Node a = node;
    Node b = other;
    if (a.getParentNode() != b.getParentNode()) {
      int extraDepth = depth(a) - depth(b);
      a = ancestor(a, extraDepth);
      b = ancestor(b, -extraDepth);
      if (a == b) {
        return extraDepth > 0
            ? Node.DOCUMENT_POSITION_CONTAINS | Node.DOCUMENT_POSITION_PRECEDING
            : Node.DOCUMENT_POSITION_CONTAINED_BY | Node.DOCUMENT_POSITION_FOLLOWING;
      }
      while (a.getParentNode() != b.getParentNode()) {
        a = ancestor(a, 1);
        b = ancestor(b, 1);
      }
    }
    boolean apart = a.getParentNode() == null;
    boolean follows =
        apart ? System.identityHashCode(a) < System.identityHashCode(b) : isEarlierSibling(a, b);
    return (follows ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING)
        | (apart
            ? Node.DOCUMENT_POSITION_DISCONNECTED | Node.DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC
            : 0);
  }

  /** Searches from both at once, so that near siblings, and those near an end, answer quickly. */
  private static boolean isEarlierSibling(Node a, Node b) {
    if (a.getPreviousSibling() == null || b.getPreviousSibling() == null) {
      return a.getPreviousSibling() == null;
    }
    Node afterA = a.getNextSibling();
    Node afterB = b.getNextSibling();
    while (afterA != null && afterB != null && afterA != b && afterB != a) {
      afterA = afterA.getNextSibling();
      afterB = afterB.getNextSibling();
    }
    return afterA == b || afterB == null;
  }

  private static int depth(Node node) {
    int depth = 0;
    for (Node n = node.getParentNode(); n != null; n = n.getParentNode()) {
      depth++;
    }
    return depth;
  }

  private static Node ancestor(Node node, int levels) {
    Node n = node;
    for (int i = 0; i < levels; i++) {
      n = Objects.requireNonNull(n.getParentNode());
    }
    return n;
  }
}
