package dev.pollard.html.media;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;

/**
 * {@code <source>}: one of the resources that a media element or a picture may choose.
 *
 * @see <a href="https://html.spec.whatwg.org/#the-source-element">HTML</a>
 */
public final class HTMLSourceElement extends HTMLSourceElementReflection {
  HTMLSourceElement(Document document, ElementType type) {
    super(document, type);
  }
}
