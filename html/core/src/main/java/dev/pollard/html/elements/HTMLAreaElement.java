package dev.pollard.html.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;

/** {@code <area>}: a link in an image map. */
public final class HTMLAreaElement extends HTMLAreaElementReflection implements Hyperlink {

  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLAreaElement(Document document, ElementType type) {
    super(document, type);
  }
}
