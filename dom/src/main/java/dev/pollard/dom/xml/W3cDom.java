package dev.pollard.dom.xml;

import dev.pollard.dom.Document;
import dev.pollard.dom.Node;

/**
 * Copies trees to and from {@code org.w3c.dom}, for XSLT, validation and the other XML tools of
 * Java. Namespaces are kept, so HTML elements are in the XHTML namespace. A template's content
 * becomes its children, and the other way round.
 */
public final class W3cDom {
  private W3cDom() {}

  /** A copy of the document in the JDK's own DOM. */
  public static org.w3c.dom.Document toW3c(Document document) {
    return W3cExport.document(document);
  }

  /** A deep copy of any node but a document, which belongs to the owner and has no parent. */
  public static org.w3c.dom.Node toW3c(Node node, org.w3c.dom.Document owner) {
    return new W3cExport(owner).tree(node);
  }

  /** A copy of the document as an XML document. */
  public static Document fromW3c(org.w3c.dom.Document document) {
    return W3cImport.document(document);
  }

  /** A deep copy of any node but a document, which belongs to the owner and has no parent. */
  public static Node fromW3c(org.w3c.dom.Node node, Document owner) {
    return new W3cImport(owner).tree(node);
  }
}
