package dev.pollard.dom.internal.range;

import dev.pollard.dom.CharacterData;
import dev.pollard.dom.Document;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.TreeObserver;
import dev.pollard.webidl.internal.SparseField;
import java.util.Objects;

/** Moves the anchors of a document in which a range has been made. */
final class AnchorKeeper implements TreeObserver {
  private static final AnchorKeeper OBSERVER = new AnchorKeeper();

  /** The child whose index was asked for last, so that a walk along the children stays linear. */
  private static final SparseField<Node, Counted> LAST_COUNTED = new SparseField<>();

  private record Counted(Node child, int index) {}

  private AnchorKeeper() {}

  static void watch(Node node) {
    Tree.state(node).addObserver(OBSERVER);
  }

  /** The number of siblings before a node that has a parent. */
  static int index(Node child) {
    watch(child);
    Node parent = Objects.requireNonNull(child.getParentNode());
    Counted known = LAST_COUNTED.get(parent);
    int index =
        count(
            child,
            known == null ? new Counted(Objects.requireNonNull(parent.getFirstChild()), 0) : known);
    LAST_COUNTED.set(parent, new Counted(child, index));
    return index;
  }

  private static int count(Node child, Counted known) {
    Node before = child;
    Node after = child;
    for (int distance = 0; ; distance++) {
      if (before == null) {
        return distance - 1;
      }
      if (before == known.child || after == known.child) {
        return before == known.child ? known.index + distance : known.index - distance;
      }
      before = before.getPreviousSibling();
      after = after == null ? null : after.getNextSibling();
    }
  }

  @Override
  public void inserted(Node node) {
    if (node.getNextSibling() != null) {
      LAST_COUNTED.set(Objects.requireNonNull(node.getParentNode()), null);
    }
  }

  @Override
  public void removing(Node node) {
    Node parent = Objects.requireNonNull(node.getParentNode());
    LAST_COUNTED.set(parent, null);
    Anchor.removing(node, parent);
  }

  @Override
  public void dataReplaced(
      CharacterData node, int offset, int count, int newCount, String oldData) {
    Anchor.replaced(node, offset, count, newCount);
  }

  @Override
  public void textSplit(Text node, Text tail, int offset) {
    Node parent = tail.getParentNode();
    if (parent != null) {
      Anchor.split(node, offset, tail, parent);
    }
  }

  @Override
  public void textMerged(Text into, Text from, int offset) {
    Anchor.merged(into, offset, from);
  }

  @Override
  public void adopted(Node root, Document oldDocument) {
    for (Node node = root; node != null; node = Traversal.nextShadowIncluding(node, root)) {
      LAST_COUNTED.set(node, null);
      if (Anchor.isAnyIn(node)) {
        watch(root);
      }
    }
  }
}
