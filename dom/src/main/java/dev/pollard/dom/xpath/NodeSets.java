package dev.pollard.dom.xpath;

import dev.pollard.dom.Attr;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jaxen.JaxenException;
import org.jspecify.annotations.Nullable;

/** Lists of nodes as XPath sees them, with an attribute below its element. */
final class NodeSets {
  private NodeSets() {}

  static List<Node> cast(Object value) throws JaxenException {
    if (!(value instanceof List<?> list)) {
      throw new JaxenException("gives \"" + value + "\" where nodes are needed");
    }
    if (list.size() == 1 && !(list.get(0) instanceof Node)) {
      return cast(list.get(0)); // Jaxen wraps whatever stands before a slash.
    }
    return of(list);
  }

  @SuppressWarnings("unchecked") // Every other list in an evaluation holds nodes.
  static List<Node> of(List<?> nodes) {
    return (List<Node>) nodes;
  }

  static @Nullable Node parent(Node node) {
    return node instanceof Attr attr ? attr.getOwnerElement() : node.getParentNode();
  }

  /** The attribute axis gives stand-ins, which do for a test but have no identity. */
  static Node real(Node node) {
    return node instanceof Attr attr && attr.getOwnerElement() != null
        ? Objects.requireNonNull(
            attr.getOwnerElement().getAttributeNodeNS(attr.getNamespaceURI(), attr.getLocalName()))
        : node;
  }

  static Node root(Node node) {
    return Objects.requireNonNullElse(parent(node), node).getRootNode();
  }

  /**
   * Sorts nodes of one tree and drops repeats. It marks the branches that lead to them and then
   * walks just those, so its cost follows the nodes and not the document.
   */
  static List<Node> inDocumentOrder(List<Node> nodes) {
    if (nodes.size() < 2) {
      return nodes;
    }
    IdentityHashMap<Node, Branch> branches = new IdentityHashMap<>();
    for (Node node : nodes) {
      mark(real(node), branches).selected = true;
    }
    List<Node> sorted = new ArrayList<>(nodes.size());
    Deque<Branch> pending = new ArrayDeque<>();
    pending.push(Objects.requireNonNull(branches.get(root(nodes.get(0)))));
    while (!pending.isEmpty()) {
      Branch branch = pending.pop();
      if (branch.selected) {
        sorted.add(branch.node);
      }
      branch.pushChildren(branches, pending);
    }
    return sorted;
  }

  private static Branch mark(Node node, IdentityHashMap<Node, Branch> branches) {
    Branch leaf = branches.get(node);
    if (leaf != null) {
      return leaf;
    }
    leaf = new Branch(node);
    branches.put(node, leaf);
    Branch child = leaf;
    for (Node parent = parent(node); parent != null; parent = parent(parent)) {
      Branch branch = branches.computeIfAbsent(parent, Branch::new);
      branch.forks = branch.child != null;
      branch.child = child;
      branch.hasAttributeChild |= child.node instanceof Attr;
      if (branch.forks || branch.selected) {
        break;
      }
      child = branch;
    }
    return leaf;
  }

  private static final class Branch {
    final Node node;
    boolean selected;
    boolean forks;
    boolean hasAttributeChild;
    @Nullable Branch child;

    Branch(Node node) {
      this.node = node;
    }

    void pushChildren(IdentityHashMap<Node, Branch> branches, Deque<Branch> pending) {
      if (!forks) {
        if (child != null) {
          pending.push(child);
        }
        return;
      }
      for (Node each = node.getLastChild(); each != null; each = each.getPreviousSibling()) {
        pushIfMarked(branches.get(each), pending);
      }
      if (node instanceof Element element && hasAttributeChild) {
        for (int i = element.getAttributes().getLength() - 1; i >= 0; i--) {
          pushIfMarked(branches.get(element.getAttributes().item(i)), pending);
        }
      }
    }

    private static void pushIfMarked(@Nullable Branch branch, Deque<Branch> pending) {
      if (branch != null) {
        pending.push(branch);
      }
    }
  }
}
