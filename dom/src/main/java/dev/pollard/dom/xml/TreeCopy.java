package dev.pollard.dom.xml;

import dev.pollard.webidl.DOMException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Copies a tree of one kind of node to another without recursion. A copy joins its parent when it
 * is complete, so no check for cycles has ancestors to climb.
 *
 * @param <S> the nodes of the source
 * @param <T> the nodes of the copy
 */
abstract class TreeCopy<S, T> {
  private record Open<S, T>(S source, T copy) {}

  abstract @Nullable S firstChild(S node);

  abstract @Nullable S nextSibling(S node);

  abstract T shallowCopy(S node);

  abstract void append(T parent, T child);

  final T tree(S root) {
    return fill(shallowCopy(root), root);
  }

  /** Gives the copy the descendants of the root. */
  final T fill(T copy, S root) {
    Deque<Open<S, T>> open = new ArrayDeque<>();
    open.push(new Open<>(root, copy));
    S next = firstChild(root);
    while (next != null || open.size() > 1) {
      if (next != null) {
        open.push(new Open<>(next, shallowCopy(next)));
        next = firstChild(next);
      } else {
        Open<S, T> complete = open.pop();
        append(open.getFirst().copy, complete.copy);
        next = nextSibling(complete.source);
      }
    }
    return copy;
  }

  static DOMException unsupported(String operation, String nodeName) {
    return new DOMException(
        operation + ": " + nodeName + " cannot be copied into a document",
        DOMException.NOT_SUPPORTED_ERROR);
  }
}
