package dev.pollard.dom.internal;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.ShadowRoot;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Steps through a tree without recursion. A null root means the whole tree. */
public final class Traversal {
  private Traversal() {}

  /** The next node in tree order that is still within the root. */
  public static @Nullable Node next(Node node, @Nullable Node root) {
    Node child = node.getFirstChild();
    return child != null ? child : nextSkippingChildren(node, root);
  }

  public static @Nullable Node nextSkippingChildren(Node node, @Nullable Node root) {
    for (Node n = node; n != null && n != root; n = n.getParentNode()) {
      Node sibling = n.getNextSibling();
      if (sibling != null) {
        return sibling;
      }
    }
    return null;
  }

  /** The next element in tree order. Pass the root as the node to get its first descendant. */
  public static @Nullable Element nextElement(Node node, @Nullable Node root) {
    Node n = next(node, root);
    while (n != null && !(n instanceof Element)) {
      n = nextSkippingChildren(n, root);
    }
    return (Element) n;
  }

  /** The first descendant element that passes the test. */
  public static @Nullable Element find(Node root, Predicate<? super Element> test) {
    Element element = nextElement(root, root);
    while (element != null && !test.test(element)) {
      element = nextElement(element, root);
    }
    return element;
  }

  /** The first element with the id in the tree that the node is in. No element has an empty id. */
  public static @Nullable Element elementById(Node node, @Nullable String id) {
    if (id == null || id.isEmpty()) {
      return null;
    }
    Node root = node.getRootNode();
    if (root instanceof Document document) {
      return document.getElementById(id);
    }
    Predicate<Element> hasId = element -> element.getId().equals(id);
    return root instanceof Element element && hasId.test(element) ? element : find(root, hasId);
  }

  /** The previous node in tree order; the root is the last one given. */
  public static @Nullable Node previous(Node node, @Nullable Node root) {
    if (node == root) {
      return null;
    }
    Node sibling = node.getPreviousSibling();
    return sibling == null ? node.getParentNode() : lastInclusiveDescendant(sibling);
  }

  public static Node lastInclusiveDescendant(Node node) {
    Node last = node;
    for (Node child = node.getLastChild(); child != null; child = child.getLastChild()) {
      last = child;
    }
    return last;
  }

  /** As {@link #next}, but visits a host's shadow tree before its children. */
  public static @Nullable Node nextShadowIncluding(Node node, @Nullable Node root) {
    if (node instanceof Element element) {
      ShadowRoot shadow = Tree.shadowRoot(element);
      if (shadow != null) {
        return shadow;
      }
    }
    Node next = node.getFirstChild();
    for (Node n = node; next == null && n != null && n != root; n = parentOrHost(n)) {
      next = n instanceof ShadowRoot shadow ? shadow.getHost().getFirstChild() : n.getNextSibling();
    }
    return next;
  }

  /** The parent, or for a shadow root its host. */
  public static @Nullable ParentNode parentOrHost(Node node) {
    return node instanceof ShadowRoot shadow ? shadow.getHost() : node.getParentNode();
  }

  public static boolean isShadowIncludingInclusiveAncestor(Node ancestor, Node node) {
    Node n = node;
    while (n != null && n != ancestor) {
      n = parentOrHost(n);
    }
    return n != null;
  }

  /**
   * <a href="https://dom.spec.whatwg.org/#retarget">What the node looks like</a> from the
   * viewpoint.
   */
  public static Node retarget(Node node, @Nullable Node viewpoint) {
    Node visible = node;
    while (Tree.isInShadowTree(visible)
        && visible.getRootNode() instanceof ShadowRoot root
        && (viewpoint == null || !isShadowIncludingInclusiveAncestor(root, viewpoint))) {
      visible = root.getHost();
    }
    return visible;
  }
}
