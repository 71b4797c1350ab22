package dev.pollard.dom;

import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.TreeOrder;
import java.util.Objects;

/** Compares two nodes by content or by place. */
final class NodeComparison {
  private NodeComparison() {}

  /**
   * <a href="https://dom.spec.whatwg.org/#concept-node-equals">Equality</a>, walking both trees in
   * step.
   */
  static boolean areEqual(Node rootA, Node rootB) {
    Node a = rootA;
    Node b = rootB;
    while (a != null && b != null) {
      boolean sameShape =
          a.hasChildNodes() == b.hasChildNodes()
              && (a == rootA || (a.next == null) == (b.next == null));
      if (!sameShape || !areAlike(a, b)) {
        return false;
      }
      a = Traversal.next(a, rootA);
      b = Traversal.next(b, rootB);
    }
    return true;
  }

  /**
   * <a href="https://dom.spec.whatwg.org/#dom-node-comparedocumentposition">Position</a>,
   * attributes included.
   */
  static int position(Node node, Node other) {
    Node a = holder(node);
    Node b = holder(other);
    if (a == b && a != node && b != other && node != other) {
      boolean follows = ((Attr) node).index((Element) a) < ((Attr) other).index((Element) a);
      return Node.DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC
          | (follows ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING);
    }
    if (a == b && node != other) {
      return a == node
          ? Node.DOCUMENT_POSITION_CONTAINED_BY | Node.DOCUMENT_POSITION_FOLLOWING
          : Node.DOCUMENT_POSITION_CONTAINS | Node.DOCUMENT_POSITION_PRECEDING;
    }
    // An attribute sits where its element does, but contains nothing.
    return TreeOrder.compare(a, b)
        & ~(a != node ? Node.DOCUMENT_POSITION_CONTAINED_BY : 0)
        & ~(b != other ? Node.DOCUMENT_POSITION_CONTAINS : 0);
  }

  private static Node holder(Node node) {
    return node instanceof Attr attr && attr.owner != null ? attr.owner : node;
  }

  private static boolean areAlike(Node a, Node b) {
    if (a.getNodeType() != b.getNodeType() || !Objects.equals(a.getNodeValue(), b.getNodeValue())) {
      return false;
    }
    if (a instanceof Element x && b instanceof Element y) {
      return isSameName(x.type.name, y.type.name)
          && x.getPrefix() == y.getPrefix()
          && haveSameAttributes(x, y);
    }
    if (a instanceof Attr x && b instanceof Attr y) {
      return isSameName(x.name, y.name);
    }
    if (a instanceof DocumentType x
        && b instanceof DocumentType y
        && !(x.getPublicId().equals(y.getPublicId()) && x.getSystemId().equals(y.getSystemId()))) {
      return false;
    }
    return a.getNodeName().equals(b.getNodeName());
  }

  private static boolean isSameName(Name a, Name b) {
    return a.namespace == b.namespace && a.localName == b.localName;
  }

  private static boolean haveSameAttributes(Element a, Element b) {
    if (a.names.length != b.names.length) {
      return false;
    }
    for (int i = 0; i < a.names.length; i++) {
      Name name = a.names[i];
      String value =
          isSameName(name, b.names[i])
              ? b.values[i]
              : b.getAttributeNS(name.namespace, name.localName);
      if (!a.values[i].equals(value)) {
        return false;
      }
    }
    return true;
  }
}
