package dev.pollard.html.media;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;

/** {@code <audio>}. */
public final class HTMLAudioElement extends HTMLMediaElement {
  HTMLAudioElement(Document document, ElementType type) {
    super(document, type);
  }
}
