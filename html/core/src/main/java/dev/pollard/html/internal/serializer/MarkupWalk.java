package dev.pollard.html.internal.serializer;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.Tree;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Visits nodes in the order of their markup, template contents and chosen shadow trees included.
 */
abstract class MarkupWalk {
  private final @Nullable Predicate<ShadowRoot> shadowRoots;

  MarkupWalk(@Nullable Predicate<ShadowRoot> shadowRoots) {
    this.shadowRoots = shadowRoots;
  }

  abstract void open(Node node);

  abstract void close(Node node);

  /** Visits what is inside the root, and if asked the root itself. */
  final void walk(Node root, boolean withRoot) {
    if (withRoot) {
      open(root);
    }
    // Template contents have no way back to their element, so the open nodes are kept here.
    Deque<Node> open = new ArrayDeque<>();
    Node node = firstInside(root);
    while (node != null || !open.isEmpty()) {
      if (node == null) {
        node = open.pop();
      } else {
        open(node);
        Node first = node instanceof ParentNode ? firstInside(node) : null;
        if (first != null) {
          open.push(node);
          node = first;
          continue;
        }
      }
      close(node);
      node =
          node instanceof ShadowRoot shadow
              ? shadow.getHost().getFirstChild()
              : node.getNextSibling();
    }
    if (withRoot) {
      close(root);
    }
  }

  private @Nullable Node firstInside(Node node) {
    if (shadowRoots != null && node instanceof Element element) {
      ShadowRoot shadow = Tree.shadowRoot(element);
      if (shadow != null && shadowRoots.test(shadow)) {
        return shadow;
      }
    }
    Node first = Tree.firstMarkupChild(node);
    return first == null || HtmlSerializer.isVoid(node) ? null : first;
  }
}
