package dev.pollard.html.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.html.css.CSSStyleSheet;
import dev.pollard.html.css.Styles;
import org.jspecify.annotations.Nullable;

/** SVG's {@code <style>}, whose sheet applies to the whole document as HTML's does. */
public final class SVGStyleElement extends SVGStyleElementReflection {
  /**
   * Called by a document: use {@code createElementNS}.
   *
   * @hidden
   */
  public SVGStyleElement(Document document, ElementType type) {
    super(document, type);
  }

  /** The sheet, or null outside a document. */
  public @Nullable CSSStyleSheet getSheet() {
    return Styles.sheetOf(this);
  }
}
