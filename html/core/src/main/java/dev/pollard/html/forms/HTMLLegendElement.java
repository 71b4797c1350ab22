package dev.pollard.html.forms;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;
import org.jspecify.annotations.Nullable;

/** {@code <legend>}: the caption of a fieldset. */
public final class HTMLLegendElement extends HTMLLegendElementReflection {
  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLLegendElement(Document document, ElementType type) {
    super(document, type);
  }

  /** The form of the fieldset that is this element's parent, or null. */
  public @Nullable HTMLFormElement getForm() {
    return getParentNode() instanceof HTMLFieldSetElement fieldSet ? fieldSet.getForm() : null;
  }
}
