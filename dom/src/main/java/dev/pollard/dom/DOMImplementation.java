package dev.pollard.dom;

import dev.pollard.dom.internal.HtmlSupport;
import dev.pollard.dom.internal.NameRules;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes documents and doctypes. */
public final class DOMImplementation extends PlatformObject {
  private static final SparseField<Document, DOMImplementation> OF_DOCUMENT = new SparseField<>();

  private final Document document;

  private DOMImplementation(Document document) {
    this.document = document;
  }

  static DOMImplementation of(Document document) {
    return OF_DOCUMENT.getOrCreate(document, DOMImplementation::new);
  }

  /** Makes a doctype. An identifier that it is to lack is the empty string. */
  public DocumentType createDocumentType(String name, String publicId, String systemId) {
    NameRules.checkDoctypeName("createDocumentType", name);
    return new DocumentType(
        document,
        name,
        Objects.requireNonNull(publicId, "publicId"),
        Objects.requireNonNull(systemId, "systemId"));
  }

  /** Makes an XML document with a root element of this name, or with none if the name is empty. */
  public XMLDocument createDocument(
      @Nullable String namespace, String qualifiedName, @Nullable DocumentType doctype) {
    XMLDocument created = new XMLDocument();
    created.state.global = document.state.global;
    if (Namespaces.HTML.equals(namespace)) {
      created.state.contentType = "application/xhtml+xml";
    } else if (Namespaces.SVG.equals(namespace)) {
      created.state.contentType = "image/svg+xml";
    }
    Element root =
        qualifiedName.isEmpty() ? null : created.createElementNS(namespace, qualifiedName);
    if (doctype != null) {
      created.appendChild(doctype);
    }
    if (root != null) {
      created.appendChild(root);
    }
    return created;
  }

  /** Makes an HTML document with a doctype, an empty head and an empty body. */
  public Document createHTMLDocument() {
    Document created = HtmlSupport.get().createHtmlDocument();
    created.state.global = document.state.global;
    created.appendChild(new DocumentType(created, "html", "", ""));
    Element html = created.appendChild(created.createElement("html"));
    html.append(created.createElement("head"), created.createElement("body"));
    return created;
  }

  /** As {@link #createHTMLDocument()}, with a {@code <title>}. */
  public Document createHTMLDocument(String title) {
    Document created = createHTMLDocument();
    Element element = created.createElement("title");
    element.appendChild(created.createTextNode(title));
    Objects.requireNonNull(created.getHead()).appendChild(element);
    return created;
  }

  /** Always true, as in browsers. */
  public boolean hasFeature() {
    return true;
  }
}
