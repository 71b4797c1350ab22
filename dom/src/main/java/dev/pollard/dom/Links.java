package dev.pollard.dom;

import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.TreeObserver;
import org.jspecify.annotations.Nullable;

/** Joins and parts nodes, and tells live views and observers of each such step. */
final class Links {
  private Links() {}

  static void link(Node node, ParentNode parent, @Nullable Node child) {
    join(node, parent, child);
    DocumentState state = parent.document.state;
    state.generations.inserted(node);
    if (parent.has(Node.HAS_CHILD_VIEWS)) {
      ChildViews.generations(parent).inserted(node);
    }
    for (TreeObserver observer : state.observers()) {
      observer.inserted(node);
    }
  }

  /** Sets the links and tells nobody, which is safe only in a tree that nobody has seen yet. */
  static void join(Node node, ParentNode parent, @Nullable Node child) {
    Node previous = child == null ? parent.last : child.previous;
    node.parent = parent;
    node.previous = previous;
    if (previous == null) {
      parent.first = node;
    } else {
      previous.next = node;
    }
    if (child == null) {
      parent.last = node;
    } else {
      node.next = child;
      child.previous = node;
    }
    int steps = node.flags & (Node.MAY_HAVE_STEPS | Node.MAY_HEED_ANCESTORS);
    for (Node n = parent; n != null && (n.flags & steps) != steps; n = Traversal.parentOrHost(n)) {
      n.flags |= steps;
    }
  }

  static void unlink(Node node, ParentNode parent) {
    DocumentState state = parent.document.state;
    for (TreeObserver observer : state.observers()) {
      observer.removing(node);
    }
    state.generations.removing(node);
    if (parent.has(Node.HAS_CHILD_VIEWS)) {
      ChildViews.generations(parent).removing(node);
    }
    if (node.previous == null) {
      parent.first = node.next;
    } else {
      node.previous.next = node.next;
    }
    if (node.next == null) {
      parent.last = node.previous;
    } else {
      node.next.previous = node.previous;
    }
    node.parent = null;
    node.previous = null;
    node.next = null;
    for (TreeObserver observer : state.observers()) {
      observer.removed(node, parent);
    }
  }
}
