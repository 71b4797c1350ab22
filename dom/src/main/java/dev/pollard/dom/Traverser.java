package dev.pollard.dom;

import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a {@link TreeWalker} and a {@link NodeIterator} share: a root and a choice of nodes. */
abstract class Traverser extends PlatformObject {
  final Node root;
  private final int whatToShow;
  private final @Nullable NodeFilter filter;
  private boolean filtering;

  Traverser(Node root, int whatToShow, @Nullable NodeFilter filter) {
    this.root = Objects.requireNonNull(root, "root");
    this.whatToShow = whatToShow;
    this.filter = filter;
  }

  public Node getRoot() {
    return root;
  }

  /** The kinds of node that reach the filter, as a mask of {@link NodeFilter}'s constants. */
  public int getWhatToShow() {
    return whatToShow;
  }

  public @Nullable NodeFilter getFilter() {
    return filter;
  }

  /** <a href="https://dom.spec.whatwg.org/#concept-node-filter">Filter</a>. */
  final int filter(Node node) {
    if (filtering) {
      throw new DOMException(
          getClass().getSimpleName() + ": it was moved by its own filter",
          DOMException.INVALID_STATE_ERROR);
    }
    if ((whatToShow & (1 << (node.getNodeType() - 1))) == 0) {
      return NodeFilter.FILTER_SKIP;
    }
    if (filter == null) {
      return NodeFilter.FILTER_ACCEPT;
    }
    filtering = true;
    try {
      return filter.acceptNode(node);
    } finally {
      filtering = false;
    }
  }
}
