package dev.pollard.dom;

/**
 * A node that can be a child: an element, a text, a comment or a doctype. The methods take nodes
 * and strings, which become text nodes, and do nothing if this node has no parent.
 */
public sealed interface ChildNode permits Element, CharacterData, DocumentType {
  /** Inserts nodes and strings just before this node. */
  default void before(Object... nodes) {
    NodeArguments.before((Node) this, nodes);
  }

  /** Inserts nodes and strings just after this node. */
  default void after(Object... nodes) {
    NodeArguments.after((Node) this, nodes);
  }

  /** Puts nodes and strings in this node's place. */
  default void replaceWith(Object... nodes) {
    NodeArguments.replaceWith((Node) this, nodes);
  }

  /** Takes this node out of its parent. */
  default void remove() {
    Mutation.remove((Node) this);
  }
}
