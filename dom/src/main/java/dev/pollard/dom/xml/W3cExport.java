package dev.pollard.dom.xml;

import dev.pollard.dom.Attr;
import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentType;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.xml.Attribute;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;

/** Copies Pollard's nodes into an {@code org.w3c.dom} document. */
final class W3cExport extends TreeCopy<Node, org.w3c.dom.Node> {
  private final org.w3c.dom.Document owner;

  W3cExport(org.w3c.dom.Document owner) {
    this.owner = owner;
  }

  static org.w3c.dom.Document document(Document source) {
    try {
      var copy = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument();
      // Real pages have names, such as @click, that XML has no room for.
      copy.setStrictErrorChecking(false);
      new W3cExport(copy).fill(copy, source);
      copy.setStrictErrorChecking(true);
      copy.setDocumentURI(source.getURL());
      return copy;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("The JDK's default document builder is broken", e);
    }
  }

  @Override
  @Nullable Node firstChild(Node node) {
    return Tree.firstMarkupChild(node);
  }

  @Override
  @Nullable Node nextSibling(Node node) {
    return node.getNextSibling();
  }

  @Override
  void append(org.w3c.dom.Node parent, org.w3c.dom.Node child) {
    parent.appendChild(child);
  }

  @Override
  org.w3c.dom.Node shallowCopy(Node node) {
    return switch (node.getNodeType()) {
      case Node.ELEMENT_NODE -> element((Element) node);
      case Node.ATTRIBUTE_NODE -> attribute((Attr) node);
      case Node.TEXT_NODE -> owner.createTextNode(node.getNodeValue());
      case Node.CDATA_SECTION_NODE -> owner.createCDATASection(node.getNodeValue());
      case Node.COMMENT_NODE -> owner.createComment(node.getNodeValue());
      case Node.PROCESSING_INSTRUCTION_NODE ->
          owner.createProcessingInstruction(node.getNodeName(), node.getNodeValue());
      case Node.DOCUMENT_TYPE_NODE -> doctype((DocumentType) node);
      case Node.DOCUMENT_FRAGMENT_NODE -> owner.createDocumentFragment();
      default -> throw unsupported("toW3c", node.getNodeName());
    };
  }

  private org.w3c.dom.Node element(Element element) {

    var copy =
        owner.createElementNS(element.getNamespaceURI(), Tree.type(element).name.qualifiedName);
    for (Attribute attr : Attribute.of(element)) {
      // In HTML, xmlns is an attribute with no meaning. To an XML tool it would have one.
      if (!attr.name().is("xmlns")) {
        copy.setAttributeNodeNS(attribute(attr.name(), attr.value()));
      }
    }
    return copy;
  }

  private org.w3c.dom.Attr attribute(Attr attr) {
    return attribute(
        Name.of(attr.getNamespaceURI(), attr.getPrefix(), attr.getLocalName()), attr.getValue());
  }

  private org.w3c.dom.Attr attribute(Name name, String value) {
    var copy =
        name.localName.contains(":")
            ? owner.createAttribute(name.qualifiedName)
            : owner.createAttributeNS(name.namespace, name.qualifiedName);
    copy.setValue(value);
    return copy;
  }

  private org.w3c.dom.Node doctype(DocumentType doctype) {
    // The JDK checks this name whatever the document says, and HTML allows any.
    String name =
        doctype.getName().matches("[a-zA-Z_][\\w.-]*(:[a-zA-Z_][\\w.-]*)?")
            ? doctype.getName()
            : "html";
    return owner
        .getImplementation()
        .createDocumentType(
            name, nullIfEmpty(doctype.getPublicId()), nullIfEmpty(doctype.getSystemId()));
  }

  private static @Nullable String nullIfEmpty(String id) {
    return id.isEmpty() ? null : id;
  }
}
