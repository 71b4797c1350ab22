package dev.pollard.html.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;

/** {@code <a>}: a link. */
public final class HTMLAnchorElement extends HTMLAnchorElementReflection implements Hyperlink {

  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLAnchorElement(Document document, ElementType type) {
    super(document, type);
  }

  /** The same as {@link #getTextContent}. */
  public String getText() {
    return getTextContent();
  }

  /** The same as {@link #setTextContent}. */
  public void setText(String text) {
    setTextContent(text);
  }
}
