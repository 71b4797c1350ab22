package dev.pollard.dom;

import dev.pollard.dom.internal.ElementCreator;
import dev.pollard.dom.internal.TreeObserver;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The <a href="https://dom.spec.whatwg.org/#mutation-algorithms">mutation algorithms</a>. */
final class Mutation {
  private Mutation() {}

  /** <a href="https://dom.spec.whatwg.org/#concept-node-pre-insert">Pre-insert</a>. */
  static void preInsert(String operation, Node node, Node target, @Nullable Node child) {
    ParentNode parent = InsertionRules.ensureValid(operation, node, target, child, false);
    insert(node, parent, child == node ? node.next : child);
  }

  /** <a href="https://dom.spec.whatwg.org/#concept-node-insert">Insert</a>, unchecked. */
  static void insert(Node node, ParentNode parent, @Nullable Node child) {
    List<Node> nodes = take(node, parent.document);
    if (!nodes.isEmpty()) {
      splice(nodes, List.of(), parent, child);
    }
  }

  /**
   * Inserts a node that has no parent yet. The parser tells an element of its children once, at the
   * end.
   */
  static void insertParsed(Node node, ParentNode parent, @Nullable Node child) {
    if (node.document != parent.document) {
      Adoption.adopt(node, parent.document);
    }
    Links.link(node, parent, child);
    List<Element> connected = Subtrees.inserted(node, parent, null);
    for (TreeObserver observer : parent.document.state.observers()) {
      observer.childListChanged(parent, List.of(node), List.of(), node.previous, child);
    }
    Subtrees.finishConnecting(connected);
  }

  /** <a href="https://dom.spec.whatwg.org/#concept-node-replace">Replace</a>. */
  static void replace(String operation, Node child, Node node, Node target) {
    ParentNode parent = InsertionRules.ensureValid(operation, node, target, child, true);
    Node reference = child.next == node ? node.next : child.next;
    List<Node> nodes = take(node, parent.document);
    if (node != child) {
      detach(child, parent);
    }
    splice(nodes, node == child ? List.of() : List.of(child), parent, reference);
  }

  /** <a href="https://dom.spec.whatwg.org/#concept-node-replace-all">Replace all</a>, unchecked. */
  static void replaceAll(@Nullable Node node, ParentNode parent) {
    List<Node> nodes = node == null ? List.of() : take(node, parent.document);
    List<Node> removed = childrenOf(parent);
    for (Node child : removed) {
      detach(child, parent);
    }
    if (!nodes.isEmpty() || !removed.isEmpty()) {
      splice(nodes, removed, parent, null);
    }
  }

  /**
   * <a href="https://dom.spec.whatwg.org/#concept-node-remove">Remove</a>, if the node has a
   * parent.
   */
  static void remove(Node node) {
    free(node);
    changeEnded(node);
  }

  /** Removes as a step of a larger change. */
  static void free(Node node) {
    ParentNode parent = node.parent;
    if (parent != null) {
      Node previous = node.previous;
      Node next = node.next;
      detach(node, parent);
      record(parent, List.of(), List.of(node), previous, next);
      childrenChanged(parent);
    }
  }

  /** <a href="https://dom.spec.whatwg.org/#move">Move</a>. */
  static void move(Node node, ParentNode parent, @Nullable Node child) {
    Node reference = child == node ? node.next : child;
    InsertionRules.ensureMovable(node, parent, reference);
    ParentNode oldParent = Objects.requireNonNull(node.parent);
    Node oldPrevious = node.previous;
    Node oldNext = node.next;
    Links.unlink(node, oldParent);
    Links.link(node, parent, reference);
    Subtrees.moved(node, oldParent, parent);
    record(oldParent, List.of(), List.of(node), oldPrevious, oldNext);
    record(parent, List.of(node), List.of(), node.previous, reference);
    childrenChanged(oldParent);
    childrenChanged(parent);
    changeEnded(parent);
  }

  static void changeEnded(Node node) {
    ElementCreator customElements = node.document.state.customElements;
    if (customElements != null) {
      customElements.changeEnded();
    }
  }

  static void childrenChanged(@Nullable ParentNode parent) {
    if (parent instanceof Element element && element.type.steps != null) {
      element.type.steps.childrenChanged(element);
    }
  }

  static List<Node> childrenOf(ParentNode parent) {
    List<Node> children = new ArrayList<>();
    for (Node child = parent.first; child != null; child = child.next) {
      children.add(child);
    }
    return children;
  }

  static void announceTaking(Node node, Document destination) {
    if (node.document != destination && node.parent != null) {
      for (TreeObserver observer : destination.state.observers()) {
        observer.taking(node);
      }
    }
  }

  /** Frees what inserting the node inserts: the node, or a fragment's children. */
  private static List<Node> take(Node node, Document destination) {
    if (!(node instanceof DocumentFragment fragment)) {
      announceTaking(node, destination);
      free(node);
      return List.of(node);
    }
    List<Node> children = childrenOf(fragment);
    for (Node child : children) {
      announceTaking(child, destination);
      detach(child, fragment);
    }
    if (!children.isEmpty()) {
      record(fragment, List.of(), children, null, null);
    }
    return children;
  }

  /** Inserts free nodes where others were just detached, and reports both as one change. */
  private static void splice(
      List<Node> nodes, List<Node> removed, ParentNode parent, @Nullable Node wanted) {
    // Freeing the nodes can run a script that takes the reference away; the tree must stay whole.
    Node child = wanted != null && wanted.parent == parent ? wanted : null;
    Node previous = child == null ? parent.last : child.previous;
    List<Element> connected = null;
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (node.parent == null) {
        Adoption.adopt(node, parent.document);
        Links.link(node, parent, child);
        connected = Subtrees.inserted(node, parent, connected);
      }
    }
    record(parent, nodes, removed, previous, child);
    childrenChanged(parent);
    Subtrees.finishConnecting(connected);
    changeEnded(parent);
  }

  private static void detach(Node node, ParentNode parent) {
    if (node.parent == parent) {
      Links.unlink(node, parent);
      Subtrees.removed(node, parent);
    }
  }

  private static void record(
      ParentNode parent,
      List<Node> added,
      List<Node> removed,
      @Nullable Node previous,
      @Nullable Node next) {
    for (TreeObserver observer : parent.document.state.observers()) {
      observer.childListChanged(parent, added, removed, previous, next);
    }
  }
}
