package dev.pollard.html.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.Tree;

/** {@code <title>}: a page's name. */
public final class HTMLTitleElement extends HTMLElement {

  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLTitleElement(Document document, ElementType type) {
    super(document, type);
  }

  /** The text of the children, with its white space, unlike {@link Document#getTitle}. */
  public String getText() {
    return Tree.childText(this);
  }

  /** Replaces the children with the text. */
  public void setText(String text) {
    setTextContent(text);
  }
}
