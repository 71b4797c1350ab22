package dev.pollard.dom.xml;

import dev.pollard.dom.Attr;
import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentType;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Name;
import dev.pollard.dom.internal.NameRules;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.xml.Attribute;
import java.util.Locale;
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
      // The JDK knows the names of an older edition of XML, and would refuse some that are valid.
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

    var copy = owner.createElementNS(element.getNamespaceURI(), xmlName(Tree.type(element).name));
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
        name.namespace == null && name.localName.matches("xml:(lang|space|base)")
            ? owner.createAttributeNS(Namespaces.XML, name.localName)
            : owner.createAttributeNS(name.namespace, xmlName(name));
    copy.setValue(value);
    return copy;
  }

  /**
   * Real pages have names, such as {@code @click} and {@code o:p}, at which XML tools fail. They
   * are <a href="https://html.spec.whatwg.org/#coercing-an-html-dom-into-an-infoset">coerced</a>.
   */
  private static String xmlName(Name name) {
    if (NameRules.isXmlName(name.localName) && !name.localName.contains(":")) {
      return name.qualifiedName;
    }
    StringBuilder local = new StringBuilder();
    for (int c : name.localName.codePoints().toArray()) {
      String character = Character.toString(c);
      boolean fits = c != ':' && NameRules.isXmlName(local.isEmpty() ? character : "a" + character);
      local.append(fits ? character : String.format(Locale.ROOT, "U%06X", c));
    }
    return name.prefix == null ? local.toString() : name.prefix + ":" + local;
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
