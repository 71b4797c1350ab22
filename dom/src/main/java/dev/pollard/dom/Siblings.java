package dev.pollard.dom;

import org.jspecify.annotations.Nullable;

/** Finds the nearest element among siblings. */
final class Siblings {
  private Siblings() {}

  /** The node if it is an element, or else the first later sibling that is. */
  static @Nullable Element elementFrom(@Nullable Node start) {
    Node node = start;
    while (node != null && !(node instanceof Element)) {
      node = node.next;
    }
    return (Element) node;
  }

  static @Nullable Element elementBackFrom(@Nullable Node start) {
    Node node = start;
    while (node != null && !(node instanceof Element)) {
      node = node.previous;
    }
    return (Element) node;
  }
}
