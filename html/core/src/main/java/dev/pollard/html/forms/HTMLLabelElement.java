package dev.pollard.html.forms;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.internal.forms.Controls;
import dev.pollard.html.internal.forms.FormOwner;
import dev.pollard.html.internal.forms.Labels;
import org.jspecify.annotations.Nullable;

/** {@code <label>}: the caption of a control, to which it passes clicks. */
public final class HTMLLabelElement extends HTMLLabelElementReflection {
  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLLabelElement(Document document, ElementType type) {
    super(document, type);
  }

  /** The control that {@code for} names or, without that attribute, the first inside; or null. */
  public @Nullable HTMLElement getControl() {
    return Labels.controlOf(this);
  }

  /** The form of the control, or null. */
  public @Nullable HTMLFormElement getForm() {
    HTMLElement control = getControl();
    return control != null && Controls.isListed(control) ? FormOwner.of(control) : null;
  }
}
