package dev.pollard.dom;

import dev.pollard.dom.internal.Traversal;
import org.jspecify.annotations.Nullable;

/**
 * Goes back and forth over a subtree in tree order, and keeps its place when nodes are removed.
 * There is nothing to release.
 *
 * @see <a href="https://dom.spec.whatwg.org/#interface-nodeiterator">DOM Standard</a>
 */
public final class NodeIterator extends Traverser {
  private IteratorPlace place;

  NodeIterator(Node root, int whatToShow, @Nullable NodeFilter filter) {
    super(root, whatToShow, filter);
    place = IteratorPlace.enter(root, root, true);
  }

  /** The node that the iterator is next to. */
  public Node getReferenceNode() {
    return place.node();
  }

  public boolean getPointerBeforeReferenceNode() {
    return place.isBefore();
  }

  /** Steps over the next node that the filter accepts, and returns it; null at the end. */
  public @Nullable Node nextNode() {
    return traverse(true);
  }

  /** Steps back over a node, so that after {@link #nextNode} it returns the same one. */
  public @Nullable Node previousNode() {
    return traverse(false);
  }

  /** Does nothing, as in browsers. */
  public void detach() {}

  /** The candidate is a place too, because the filter may remove the node that it is shown. */
  private @Nullable Node traverse(boolean forward) {
    IteratorPlace candidate = IteratorPlace.enter(root, place.node(), place.isBefore());
    try {
      for (Node node; (node = beyond(candidate, forward)) != null; ) {
        candidate.leave();
        candidate = IteratorPlace.enter(root, node, !forward);
        if (filter(node) == NodeFilter.FILTER_ACCEPT) {
          IteratorPlace old = place;
          place = candidate;
          candidate = old;
          return node;
        }
      }
      return null;
    } finally {
      candidate.leave();
    }
  }

  private @Nullable Node beyond(IteratorPlace from, boolean forward) {
    if (from.isBefore() == forward) {
      return from.node();
    }
    return forward ? Traversal.next(from.node(), root) : Traversal.previous(from.node(), root);
  }
}
