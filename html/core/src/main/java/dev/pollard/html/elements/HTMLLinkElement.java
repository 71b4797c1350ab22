package dev.pollard.html.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.html.css.CSSStyleSheet;
import dev.pollard.html.css.Styles;
import org.jspecify.annotations.Nullable;

/** {@code <link>}: a related resource. In a window, one to a style sheet loads it. */
public final class HTMLLinkElement extends HTMLLinkElementReflection {
  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLLinkElement(Document document, ElementType type) {
    super(document, type);
  }

  /** The linked sheet, or null unless a window has loaded it. */
  public @Nullable CSSStyleSheet getSheet() {
    return Styles.sheetOf(this);
  }
}
