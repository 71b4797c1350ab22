package dev.pollard.html.media;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;

/** {@code <video>}. Nothing is decoded, so it has no picture. */
public final class HTMLVideoElement extends HTMLVideoElementReflection {
  HTMLVideoElement(Document document, ElementType type) {
    super(document, type);
  }

  /** Always 0, as for a resource with no picture. */
  public int getVideoWidth() {
    return 0;
  }

  /** Always 0, as for a resource with no picture. */
  public int getVideoHeight() {
    return 0;
  }
}
