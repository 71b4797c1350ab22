package dev.pollard.dom;

/**
 * A node that can be a child: an element, a text, a comment or a doctype. The methods take nodes,
 * lists of them and strings, which become text nodes, and do nothing if this node has no parent.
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

  /**
   * Puts the element that the markup describes in this node's place, and this node at the end of
   * that element's innermost first child. It works without a parent too.
   *
   * @param markup one element, such as {@code "<figure class=wide></figure>"}
   * @return the wrapper
   */
  default Element wrap(String markup) {
    return Wrapping.wrap((Node) this, markup);
  }

  /** As {@link #wrap(String)}, with an element that is made already. */
  default <T extends Element> T wrap(T wrapper) {
    return Wrapping.wrap((Node) this, wrapper);
  }
}
