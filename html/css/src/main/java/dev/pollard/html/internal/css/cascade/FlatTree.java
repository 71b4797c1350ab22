package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.SlotAssignment;
import dev.pollard.dom.internal.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://drafts.csswg.org/css-scoping/#flattening">flat tree</a>, along which styles
 * are inherited.
 */
public final class FlatTree {
  private FlatTree() {}

  /** The node's parent there: an element, the document, or null if the node is left out. */
  public static @Nullable Node parent(Node node) {
    Node parent = node.getParentNode();
    if (parent instanceof ShadowRoot root) {
      return root.getHost();
    }
    if (parent instanceof Element element && Tree.shadowRoot(element) != null) {
      return SlotAssignment.slotOf(node);
    }
    boolean unusedFallback =
        parent instanceof Element slot
            && Tree.is(slot, "slot")
            && !SlotAssignment.assignedNodes(slot).isEmpty();
    return unusedFallback ? null : parent;
  }

  /** The element and its ancestors there, the nearest first. */
  public static List<Element> ancestry(Element element) {
    List<Element> elements = new ArrayList<>();
    for (Node node = element; node instanceof Element ancestor; node = parent(node)) {
      elements.add(ancestor);
    }
    return elements;
  }

  /**
   * The element's children there: those of its shadow root, the nodes assigned to it, or its own.
   */
  public static List<Node> children(Element element) {
    List<Node> assigned =
        Tree.is(element, "slot") ? SlotAssignment.assignedNodes(element) : List.of();
    if (!assigned.isEmpty()) {
      return assigned;
    }
    List<Node> children = new ArrayList<>();
    Node parent = Objects.<Node>requireNonNullElse(Tree.shadowRoot(element), element);
    for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
      children.add(child);
    }
    return children;
  }
}
