package dev.pollard.dom;

import dev.pollard.dom.internal.range.BoundaryPoint;
import dev.pollard.dom.internal.range.Span;
import dev.pollard.webidl.DOMException;
import java.util.List;

/**
 * <a href="https://dom.spec.whatwg.org/#concept-range-insert">Inserts</a> at the start of a range.
 */
final class RangeInsertion {
  private RangeInsertion() {}

  /** Returns the point just after what was inserted. */
  static BoundaryPoint insert(Node node, BoundaryPoint start) {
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
    Node following = reference == node ? node.next : reference;
    Mutation.preInsert("insertNode", node, target, following);
    return following != null && following.parent == target
        ? BoundaryPoint.before("insertNode", following)
        : BoundaryPoint.endOf(target);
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

  /** Finds what the standard finds only once the contents are out of the tree, and so are lost. */
  static void checkRoomFor(Node newParent, Range range) {
    Node common = range.getCommonAncestorContainer();
    if (!(newParent instanceof ParentNode)) {
      throw new DOMException(
          "surroundContents: " + newParent + " cannot have children",
          DOMException.HIERARCHY_REQUEST_ERROR);
    }
    if (!((common instanceof Text ? common.parent : common) instanceof ParentNode parent)) {
      throw new DOMException(
          "surroundContents: nothing can be inserted in " + common,
          DOMException.HIERARCHY_REQUEST_ERROR);
    }
    InsertionRules.ensureAllValid(
        "surroundContents",
        List.of(newParent),
        parent,
        common instanceof Document ? Span.of(range).end().childAfter() : null,
        range::intersectsNode);
  }
}
