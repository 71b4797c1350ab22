package dev.pollard.html.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.html.internal.browsing.FrameContent;
import dev.pollard.html.window.Window;
import org.jspecify.annotations.Nullable;

/** {@code <frame>}: a part of a {@code <frameset>}. It behaves as an {@link HTMLIFrameElement}. */
public final class HTMLFrameElement extends HTMLFrameElementReflection {
  /**
   * For the engine. Use {@link Document#createElement(String)}.
   *
   * @hidden
   */
  public HTMLFrameElement(Document document, ElementType type) {
    super(document, type);
  }

  /** The window inside, or null. */
  public @Nullable Window getContentWindow() {
    return FrameContent.window(this);
  }

  /** The document inside, or null. Unlike script, Java gets it whatever its origin. */
  public @Nullable Document getContentDocument() {
    return FrameContent.document(this);
  }
}
