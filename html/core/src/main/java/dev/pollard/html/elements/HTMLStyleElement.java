package dev.pollard.html.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.html.css.CSSStyleSheet;
import dev.pollard.html.css.Styles;
import org.jspecify.annotations.Nullable;

/** {@code <style>}: a style sheet in the page itself. */
public final class HTMLStyleElement extends HTMLStyleElementReflection {
  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLStyleElement(Document document, ElementType type) {
    super(document, type);
  }

  /** The sheet, or null outside a document. Changing the element's text gives it a new one. */
  public @Nullable CSSStyleSheet getSheet() {
    return Styles.sheetOf(this);
  }

  /** Whether there is a sheet and it is disabled. */
  public boolean getDisabled() {
    CSSStyleSheet sheet = getSheet();
    return sheet != null && sheet.getDisabled();
  }

  /** Turns the sheet off or on, if there is one. */
  public void setDisabled(boolean disabled) {
    CSSStyleSheet sheet = getSheet();
    if (sheet != null) {
      sheet.setDisabled(disabled);
    }
  }
}
