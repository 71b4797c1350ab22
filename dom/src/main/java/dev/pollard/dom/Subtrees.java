package dev.pollard.dom;

import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.TreeObserver;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What happens to every node of a subtree that is inserted, removed or moved: first its flags and
 * the id index are brought up to date, and only then do elements' steps run.
 */
final class Subtrees {
  private static final int PLACE = Node.CONNECTED | Node.IN_SHADOW_TREE;

  private Subtrees() {}

  /**
   * Returns {@code pending}, made if need be, with the elements that await {@link
   * #finishConnecting}.
   */
  static @Nullable List<Element> inserted(
      Node root, ParentNode parent, @Nullable List<Element> pending) {
    place(root, parent.flags & PLACE);
    boolean connected = parent.isConnected();
    TreeObserver[] observers = root.document.state.observers();
    if (!root.has(Node.MAY_HAVE_STEPS) && (!connected || observers.length == 0)) {
      return pending;
    }
    if (!connected && !root.has(Node.MAY_HEED_ANCESTORS)) {
      // Shortcut: nothing below the root cares, so wrapping a chain stays linear.
      if (root instanceof Element element && element.type.steps != null) {
        element.type.steps.inserted(element);
      }
      return pending;
    }
    List<Element> waiting = pending;
    for (Node node = root; node != null; node = Traversal.nextShadowIncluding(node, root)) {
      if (!(node instanceof Element element)) {
        continue;
      }
      if (element.type.steps != null) {
        element.type.steps.inserted(element);
        if (connected) {
          waiting = waiting == null ? new ArrayList<>(2) : waiting;
          waiting.add(element);
        }
      }
      for (int i = 0; connected && i < observers.length; i++) {
        observers[i].connected(element);
      }
    }
    return waiting;
  }

  /** Runs the steps that may run script, now that the tree is whole again. */
  static void finishConnecting(@Nullable List<Element> elements) {
    for (int i = 0; elements != null && i < elements.size(); i++) {
      Element element = elements.get(i);
      if (element.isConnected() && element.type.steps != null) {
        element.type.steps.connected(element);
      }
    }
  }

  static void removed(Node root, ParentNode oldParent) {
    place(root, 0);
    boolean wasConnected = oldParent.isConnected();
    TreeObserver[] observers = root.document.state.observers();
    if (!root.has(Node.MAY_HAVE_STEPS) && (!wasConnected || observers.length == 0)) {
      return;
    }
    for (Node node = root; node != null; node = Traversal.nextShadowIncluding(node, root)) {
      if (!(node instanceof Element element)) {
        continue;
      }
      if (element.type.steps != null) {
        element.type.steps.removed(element, oldParent);
      }
      for (int i = 0; wasConnected && i < observers.length; i++) {
        observers[i].disconnected(element);
      }
    }
  }

  static void moved(Node root, ParentNode oldParent, ParentNode parent) {
    // Leaving and entering again makes the id index look anew for the first of several holders.
    place(root, 0);
    place(root, parent.flags & PLACE);
    TreeObserver[] observers = root.document.state.observers();
    for (Node node = root; node != null; node = Traversal.nextShadowIncluding(node, root)) {
      if (!(node instanceof Element element)) {
        continue;
      }
      if (element.type.steps != null) {
        element.type.steps.moved(element, oldParent);
      }
      for (int i = 0; element.isConnected() && i < observers.length; i++) {
        observers[i].moved(element);
      }
    }
  }

  /** Gives the subtree the flags of its new place. */
  private static void place(Node root, int place) {
    // Shortcut: between detached trees nothing changes, so wrapping a chain stays linear.
    if ((root.flags & PLACE) == place) {
      return;
    }
    IdIndex ids = root.document.ids;
    boolean indexed = ids.isBuilt();
    if (!indexed && !root.hasChildNodes() && !root.has(Node.SHADOW_HOST)) {
      root.flags = (root.flags & ~PLACE) | place;
      return;
    }
    // Inner shadow trees care only whether they are connected.
    boolean deep = ((root.flags ^ place) & Node.CONNECTED) != 0;
    for (Node node = root;
        node != null;
        node = deep ? Traversal.nextShadowIncluding(node, root) : Traversal.next(node, root)) {
      boolean wasInDocument = node.isInDocumentTree();
      int inherited =
          node == root
              ? place
              : node.parent != null
                  ? node.parent.flags & PLACE
                  : Node.IN_SHADOW_TREE | (place & Node.CONNECTED);
      node.flags = (node.flags & ~PLACE) | inherited;
      if (indexed && node instanceof Element element && wasInDocument != node.isInDocumentTree()) {
        if (wasInDocument) {
          ids.remove(element.getId(), element);
        } else {
          ids.add(element.getId(), element);
        }
      }
    }
  }
}
