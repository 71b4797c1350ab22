package dev.pollard.dom;

import static dev.pollard.dom.NodeFilter.FILTER_ACCEPT;
import static dev.pollard.dom.NodeFilter.FILTER_REJECT;
import static dev.pollard.dom.NodeFilter.FILTER_SKIP;

import dev.pollard.dom.internal.Traversal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the tree as a filter shows it. Each move returns the new {@linkplain
 * #getCurrentNode() current node}, or returns null and stays. The cursor stays on its node wherever
 * that is moved.
 *
 * @see <a href="https://dom.spec.whatwg.org/#interface-treewalker">DOM Standard</a>
 */
public final class TreeWalker extends Traverser {
  private Node current;

  TreeWalker(Node root, int whatToShow, @Nullable NodeFilter filter) {
    super(root, whatToShow, filter);
    current = root;
  }

  public Node getCurrentNode() {
    return current;
  }

  public void setCurrentNode(Node node) {
    current = Objects.requireNonNull(node, "node");
  }

  /**
   * Moves to the nearest accepted ancestor within the root; null, and no move, if there is none.
   */
  public @Nullable Node parentNode() {
    Node node = current;
    while (node != root && (node = node.getParentNode()) != null) {
      if (filter(node) == FILTER_ACCEPT) {
        return moveTo(node);
      }
    }
    return null;
  }

  /** Moves to the first accepted child; null, and no move, if there is none. */
  public @Nullable Node firstChild() {
    return traverseChildren(true);
  }

  /** Moves to the last accepted child; null, and no move, if there is none. */
  public @Nullable Node lastChild() {
    return traverseChildren(false);
  }

  /** Moves to the previous accepted sibling; null, and no move, if there is none. */
  public @Nullable Node previousSibling() {
    return traverseSiblings(false);
  }

  /** Moves to the next accepted sibling; null, and no move, if there is none. */
  public @Nullable Node nextSibling() {
    return traverseSiblings(true);
  }

  /** Moves back in tree order. */
  public @Nullable Node previousNode() {
    Node node = current;
    while (node != root) {
      Node sibling = node.getPreviousSibling();
      node = sibling != null ? sibling : node.getParentNode();
      if (node == null) {
        return null;
      }
      int verdict = filter(node);
      for (Node last;
          sibling != null && verdict != FILTER_REJECT && (last = node.getLastChild()) != null; ) {
        node = last;
        verdict = filter(node);
      }
      if (verdict == FILTER_ACCEPT) {
        return moveTo(node);
      }
    }
    return null;
  }

  /** Moves on in tree order. */
  public @Nullable Node nextNode() {
    Node node = Traversal.next(current, root);
    while (node != null) {
      int verdict = filter(node);
      if (verdict == FILTER_ACCEPT) {
        return moveTo(node);
      }
      node =
          verdict == FILTER_REJECT
              ? Traversal.nextSkippingChildren(node, root)
              : Traversal.next(node, root);
    }
    return null;
  }

  private @Nullable Node traverseChildren(boolean forward) {
    Node node = child(current, forward);
    while (node != null) {
      int verdict = filter(node);
      if (verdict == FILTER_ACCEPT) {
        return moveTo(node);
      }
      Node child = verdict == FILTER_SKIP ? child(node, forward) : null;
      node = child != null ? child : siblingBelowCurrent(node, forward);
    }
    return null;
  }

  private @Nullable Node siblingBelowCurrent(Node start, boolean forward) {
    Node node = start;
    while (sibling(node, forward) == null) {
      node = node.getParentNode();
      if (node == null || node == root || node == current) {
        return null;
      }
    }
    return sibling(node, forward);
  }

  private @Nullable Node traverseSiblings(boolean forward) {
    Node node = current;
    while (node != root) {
      for (Node next = sibling(node, forward); next != null; ) {
        node = next;
        int verdict = filter(node);
        if (verdict == FILTER_ACCEPT) {
          return moveTo(node);
        }
        Node child = verdict == FILTER_REJECT ? null : child(node, forward);
        next = child != null ? child : sibling(node, forward);
      }
      node = node.getParentNode();
      if (node == null || node == root || filter(node) == FILTER_ACCEPT) {
        return null;
      }
    }
    return null;
  }

  private Node moveTo(Node node) {
    current = node;
    return node;
  }

  private static @Nullable Node child(Node node, boolean forward) {
    return forward ? node.getFirstChild() : node.getLastChild();
  }

  private static @Nullable Node sibling(Node node, boolean forward) {
    return forward ? node.getNextSibling() : node.getPreviousSibling();
  }
}
