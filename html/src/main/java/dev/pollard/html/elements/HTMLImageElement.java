package dev.pollard.html.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;

/** {@code <img>}: a picture. */
public final class HTMLImageElement extends HTMLImageElementReflection {

  /** Called by a document: use {@code createElement}. */
  public HTMLImageElement(Document document, ElementType type) {
    super(document, type);
  }
}
