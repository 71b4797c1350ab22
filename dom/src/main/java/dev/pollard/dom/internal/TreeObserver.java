package dev.pollard.dom.internal;

import dev.pollard.dom.Attr;
import dev.pollard.dom.CharacterData;
import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ParentNode;
import dev.pollard.dom.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hears of every change to the nodes of one document, connected or not. A document has no observers
 * until a feature adds one with {@link DocumentState#addObserver}. No method may change the tree.
 */
public interface TreeObserver {
  /** A parser or a clone made the element with its attributes, which are not reported singly. */
  default void created(Element element) {}

  /** The node has just been linked into its parent. */
  default void inserted(Node node) {}

  /** The node is about to be unlinked from its parent. */
  default void removing(Node node) {}

  /** The node is about to be unlinked from its parent in another document, to come to this one. */
  default void taking(Node node) {}

  /** The node has just been unlinked from the parent. */
  default void removed(Node node, ParentNode oldParent) {}

  /** The element has become connected, by itself or with an ancestor. */
  default void connected(Element element) {}

  default void disconnected(Element element) {}

  /** The connected element, or an ancestor, was moved by {@code moveBefore}. */
  default void moved(Element element) {}

  /**
   * One <a href="https://dom.spec.whatwg.org/#queue-a-tree-mutation-record">record</a>'s worth of
   * changes is over.
   */
  default void childListChanged(
      ParentNode parent,
      List<Node> added,
      List<Node> removed,
      @Nullable Node previous,
      @Nullable Node next) {}

  /** The node is about to stop standing for its attribute, which is then changed or removed. */
  default void attributeNodeDetached(Attr attr) {}

  /** The attribute at the index was added (no old value), changed or removed (no value). */
  default void attributeChanged(
      Element element, int index, Name name, @Nullable String oldValue, @Nullable String value) {}

  /** The {@code count} code units at the offset were replaced with {@code newCount} others. */
  default void dataReplaced(
      CharacterData node, int offset, int count, int newCount, String oldData) {}

  /** The tail is in place after the node, which is about to lose its text from the offset on. */
  default void textSplit(Text node, Text tail, int offset) {}

  /**
   * The text of {@code from} is now in {@code into} at the offset, and {@code from} is about to go.
   */
  default void textMerged(Text into, Text from, int offset) {}

  /** The node and its descendants have changed documents. The observers of both hear of it. */
  default void adopted(Node node, Document oldDocument) {}

  /** The element has got a shadow root, or a slot in that root has been given nodes by hand. */
  default void shadowTreeChanged(Element host) {}

  /** A state that pseudo-classes ask about, and that no attribute holds, may have changed. */
  default void stateChanged(Element element) {}
}
