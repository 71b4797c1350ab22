package dev.pollard.dom.undo;

import dev.pollard.dom.Attr;
import dev.pollard.dom.CharacterData;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The smallest step of a transaction. */
sealed interface Change {
  /**
   * Takes the step back, by ordinary mutation. Elements react to the steps taken back before this
   * one, and may have done its work already.
   */
  void reverse();

  /** The node that was inserted, removed or edited. */
  Node node();

  static void reverseAll(List<Change> changes) {
    for (int i = changes.size() - 1; i >= 0; i--) {
      changes.get(i).reverse();
    }
  }

  record Insertion(Node node, Node parent) implements Change {
    @Override
    public void reverse() {
      if (node.getParentNode() == parent) {
        parent.removeChild(node);
      }
    }
  }

  record Removal(Node node, Node parent, @Nullable Node next) implements Change {
    @Override
    public void reverse() {
      parent.insertBefore(node, next != null && next.getParentNode() == parent ? next : null);
    }
  }

  /** A value is null where the attribute is absent. The old node is one that the step detached. */
  record AttributeEdit(
      Element node,
      int index,
      Name name,
      @Nullable String oldValue,
      @Nullable String value,
      @Nullable Attr oldNode)
      implements Change {
    @Override
    public void reverse() {
      if (oldValue == null) {
        node.removeAttributeNS(name.namespace, name.localName);
      } else {
        Tree.ACCESS.restoreAttribute(node, index, name, oldValue, oldNode);
      }
    }
  }

  /** Keeps only the pieces, so that a small edit of a long text stays small. */
  record TextEdit(CharacterData node, int offset, String oldPiece, String piece, int length)
      implements Change {
    @Override
    public void reverse() {
      node.replaceData(offset, piece.length(), oldPiece);
    }
  }
}
