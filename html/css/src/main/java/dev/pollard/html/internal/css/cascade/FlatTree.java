package dev.pollard.html.internal.css.cascade;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.SlotAssignment;
import dev.pollard.dom.internal.Tree;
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
}
