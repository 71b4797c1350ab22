package dev.pollard.dom;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The methods that take any number of nodes and strings. */
final class NodeArguments {
  private NodeArguments() {}

  static void prepend(ParentNode parent, Object... arguments) {
    List<Node> nodes = toNodes("prepend", parent, arguments);
    insertAll("prepend", nodes, parent, firstNotAmong(parent.first, nodes));
  }

  static void append(ParentNode parent, Object... arguments) {
    insertAll("append", toNodes("append", parent, arguments), parent, null);
  }

  static void replaceChildren(ParentNode parent, Object... arguments) {
    List<Node> nodes = toNodes("replaceChildren", parent, arguments);
    InsertionRules.ensureAllValid("replaceChildren", nodes, parent, null, child -> true);
    Mutation.replaceAll(gather(nodes, parent), parent);
  }

  static void before(Node self, Object... arguments) {
    if (self.parent != null) {
      List<Node> nodes = toNodes("before", self, arguments);
      insertAll("before", nodes, self.parent, firstNotAmong(self, nodes));
    }
  }

  static void after(Node self, Object... arguments) {
    if (self.parent != null) {
      List<Node> nodes = toNodes("after", self, arguments);
      insertAll("after", nodes, self.parent, firstNotAmong(self.next, nodes));
    }
  }

  static void replaceWith(Node self, Object... arguments) {
    ParentNode parent = self.parent;
    if (parent == null) {
      return;
    }
    List<Node> nodes = toNodes("replaceWith", self, arguments);
    Node next = firstNotAmong(self.next, nodes);
    InsertionRules.ensureAllValid(
        "replaceWith",
        nodes,
        parent,
        next,
        child -> child == self || (nodes.size() > 1 && nodes.contains(child)));
    Node node = gather(nodes, parent);
    if (self.parent == parent) {
      Mutation.replace("replaceWith", self, node, parent);
    } else {
      Mutation.preInsert("replaceWith", node, parent, next);
    }
  }

  private static void insertAll(
      String operation, List<Node> nodes, ParentNode parent, @Nullable Node child) {
    if (nodes.size() > 1) {
      InsertionRules.ensureAllValid(operation, nodes, parent, child, nodes::contains);
    }
    Mutation.preInsert(operation, gather(nodes, parent), parent, child);
  }

  private static List<Node> toNodes(String operation, Node near, Object... arguments) {
    List<Node> nodes = new ArrayList<>(arguments.length);
    for (Object argument : arguments) {
      // A node can be iterable too, as a form is.
      if (argument instanceof Iterable<?> list && !(argument instanceof Node)) {
        list.forEach(member -> nodes.add(toNode(operation, near, member)));
      } else {
        nodes.add(toNode(operation, near, argument));
      }
    }
    return nodes;
  }

  private static Node toNode(String operation, Node near, @Nullable Object argument) {
    if (argument instanceof Node node) {
      return node;
    }
    if (argument instanceof CharSequence text) {
      return near.document.createTextNode(text.toString());
    }
    String what = argument == null ? "null" : "a " + argument.getClass().getName();
    throw new IllegalArgumentException(operation + ": takes nodes and strings, not " + what);
  }

  /**
   * <a href="https://dom.spec.whatwg.org/#convert-nodes-into-a-node">Makes one node of many</a>.
   */
  private static Node gather(List<Node> nodes, Node near) {
    if (nodes.size() == 1) {
      return nodes.get(0);
    }
    DocumentFragment fragment = near.document.createDocumentFragment();
    nodes.forEach(fragment::appendChild);
    return fragment;
  }

  /** The first sibling from {@code start} on that is not about to move. */
  private static @Nullable Node firstNotAmong(@Nullable Node start, List<Node> nodes) {
    Collection<Node> moving = nodes.size() > 8 ? new HashSet<>(nodes) : nodes;
    Node node = start;
    while (node != null && moving.contains(node)) {
      node = node.next;
    }
    return node;
  }
}
