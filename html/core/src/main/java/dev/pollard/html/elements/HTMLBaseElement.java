package dev.pollard.html.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.html.internal.url.UrlRecord;

/** {@code <base>}: what the relative URLs of a page are resolved against. */
public final class HTMLBaseElement extends HTMLBaseElementReflection {

  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLBaseElement(Document document, ElementType type) {
    super(document, type);
  }

  /** The {@code href} attribute, resolved against the document's own URL. */
  public String getHref() {
    String href = Reflect.getString(this, "href");
    UrlRecord url = UrlRecord.parse(href, DocumentURLs.fallbackBase(Tree.document(this)));
    return url == null ? href : url.href();
  }
}
