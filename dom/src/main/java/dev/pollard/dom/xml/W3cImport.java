package dev.pollard.dom.xml;

import dev.pollard.dom.Attr;
import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.xml.XmlParser;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Copies {@code org.w3c.dom} nodes into a Pollard document. */
final class W3cImport extends TreeCopy<org.w3c.dom.Node, Node> {
  private final Document owner;

  W3cImport(Document owner) {
    this.owner = owner;
  }

  static Document document(org.w3c.dom.Document source) {
    Document copy = XmlParser.newDocument();
    new W3cImport(copy).fill(copy, source);
    return copy;
  }

  @Override
  org.w3c.dom.@Nullable Node firstChild(org.w3c.dom.Node node) {
    return node.getNodeType() == Node.ATTRIBUTE_NODE ? null : node.getFirstChild();
  }

  @Override
  org.w3c.dom.@Nullable Node nextSibling(org.w3c.dom.Node node) {
    return node.getNextSibling();
  }

  @Override
  void append(Node parent, Node child) {
    (Tree.is(parent, "template") ? Tree.templateContent((Element) parent) : parent)
        .appendChild(child);
  }

  @Override
  Node shallowCopy(org.w3c.dom.Node node) {
    return switch (node.getNodeType()) {
      case Node.ELEMENT_NODE -> element(node);
      case Node.ATTRIBUTE_NODE -> attribute(node);
      case Node.TEXT_NODE -> owner.createTextNode(node.getNodeValue());
      case Node.CDATA_SECTION_NODE ->
          Tree.state(owner).html
              ? owner.createTextNode(node.getNodeValue())
              : owner.createCDATASection(node.getNodeValue());
      case Node.COMMENT_NODE -> owner.createComment(node.getNodeValue());
      case Node.PROCESSING_INSTRUCTION_NODE ->
          owner.createProcessingInstruction(node.getNodeName(), node.getNodeValue());
      case Node.DOCUMENT_TYPE_NODE -> doctype((org.w3c.dom.DocumentType) node);
      // A fragment dissolves when it is appended, which leaves what the entity stood for.
      case Node.DOCUMENT_FRAGMENT_NODE, org.w3c.dom.Node.ENTITY_REFERENCE_NODE ->
          owner.createDocumentFragment();
      default -> throw unsupported("fromW3c", node.getNodeName());
    };
  }

  private Element element(org.w3c.dom.Node node) {
    Element copy =
        node.getLocalName() == null
            ? owner.createElement(node.getNodeName())
            : owner.createElementNS(node.getNamespaceURI(), node.getNodeName());
    var attributes = node.getAttributes();
    for (int i = 0; i < attributes.getLength(); i++) {
      copy.setAttributeNode(attribute(attributes.item(i)));
    }
    return copy;
  }

  /** A node from a parser that ignores namespaces has no local name, and may have a colon. */
  private Attr attribute(org.w3c.dom.Node node) {
    Attr copy =
        node.getLocalName() == null
            ? owner.createAttribute(node.getNodeName())
            : owner.createAttributeNS(node.getNamespaceURI(), node.getNodeName());
    copy.setValue(node.getNodeValue());
    return copy;
  }

  private Node doctype(org.w3c.dom.DocumentType doctype) {
    return owner
        .getImplementation()
        .createDocumentType(
            doctype.getName(),
            Objects.toString(doctype.getPublicId(), ""),
            Objects.toString(doctype.getSystemId(), ""));
  }
}
