package dev.pollard.dom;

import dev.pollard.dom.internal.range.BoundaryPoint;
import dev.pollard.dom.internal.range.Span;
import dev.pollard.webidl.DOMException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://dom.spec.whatwg.org/#concept-range-insert">Inserts</a> at the start of a range.
 */
final class RangeInsertion {
  private RangeInsertion() {}

  /** Returns the last node inserted, or null if it was given an empty fragment. */
  static @Nullable Node insert(Node node, BoundaryPoint start) {
    Node container = start.node();
    Node reference = container instanceof Text ? container : start.childAfter();
    Node target = container instanceof Text ? container.parent : container;
    if (target == null || container == node) {
      String fault = target == null ? "a text that has no parent" : "the node itself";
      throw new DOMException(
          "insertNode: the range starts in " + fault, DOMException.HIERARCHY_REQUEST_ERROR);
    }
    InsertionRules.ensureValid("insertNode", node, target, reference, false);
    if (container instanceof Text text) {
      reference = text.splitText(start.offset());
    }
    Node last = node instanceof DocumentFragment ? node.getLastChild() : node;
    Mutation.preInsert("insertNode", node, target, reference);
    return last;
  }

  static void checkSurround(Span span, Node newParent) {
    Node common = span.commonAncestor();
    for (Node container : List.of(span.start().node(), span.end().node())) {
      Node holder = container instanceof Text && container != common ? container.parent : container;
      if (holder != common) {
        throw new DOMException(
            "surroundContents: the range holds only a part of " + holder,
            DOMException.INVALID_STATE_ERROR);
      }
    }
    if (newParent instanceof Document
        || newParent instanceof DocumentType
        || newParent instanceof DocumentFragment) {
      throw new DOMException(
          "surroundContents: " + newParent + " cannot be put around anything",
          DOMException.INVALID_NODE_TYPE_ERROR);
    }
  }
}
