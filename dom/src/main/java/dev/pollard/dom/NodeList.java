package dev.pollard.dom;

import dev.pollard.dom.internal.NodeSource;

/**
 * A list of nodes. That of {@link Node#getChildNodes} is live; that of {@code querySelectorAll}
 * never changes. Iteration always sees the members that there were when it began.
 *
 * @param <T> the kind of node in the list
 */
public class NodeList<T extends Node> extends NodeSequence<T> {
  /**
   * @hidden
   */
  protected NodeList(NodeSource<T> source) {
    super(source);
  }
}
