package dev.pollard.html.internal.focus;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.SlotAssignment;
import dev.pollard.dom.internal.Traversal;
import org.jspecify.annotations.Nullable;

/** The tree as it is shown: slotted nodes stand in their slots, and shadow trees in their hosts. */
public final class FlatTree {
  private FlatTree() {}

  /** The node's slot, or else its parent or host. */
  public static @Nullable Node parentOf(Node node) {
    Element slot = SlotAssignment.slotOf(node);
    return slot != null ? slot : Traversal.parentOrHost(node);
  }
}
