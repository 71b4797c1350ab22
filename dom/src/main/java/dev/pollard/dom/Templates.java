package dev.pollard.dom;

import dev.pollard.dom.internal.HtmlSupport;
import dev.pollard.webidl.internal.SparseField;
import org.jspecify.annotations.Nullable;

/**
 * The contents of {@code <template>} elements, which live in a document where nothing runs or
 * loads.
 */
final class Templates {
  private static final SparseField<Element, DocumentFragment> CONTENT = new SparseField<>();
  private static final SparseField<Document, Document> INERT_DOCUMENT = new SparseField<>();

  private Templates() {}

  static DocumentFragment content(Element template) {
    DocumentFragment content = CONTENT.get(template);
    if (content == null) {
      content = new DocumentFragment(inertDocument(template.document), template);
      CONTENT.set(template, content);
    }
    return content;
  }

  /** The contents if the element is a template that has any; it writes nothing. */
  static @Nullable DocumentFragment existingContent(Element element) {
    return element.type.htmlName == "template" ? CONTENT.get(element) : null;
  }

  static Document inertDocument(Document document) {
    Document inert = INERT_DOCUMENT.get(document);
    if (inert == null) {
      inert = document.state.html ? HtmlSupport.get().createHtmlDocument() : new Document();
      inert.state.global = document.state.global;
      inert.state.parseLimits = document.state.parseLimits;
      INERT_DOCUMENT.set(inert, inert);
      INERT_DOCUMENT.set(document, inert);
    }
    return inert;
  }
}
