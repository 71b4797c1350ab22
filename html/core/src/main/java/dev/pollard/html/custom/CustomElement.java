package dev.pollard.html.custom;

import dev.pollard.dom.Document;
import dev.pollard.html.forms.HTMLFormElement;
import org.jspecify.annotations.Nullable;

/**
 * The behaviour of one custom element, written in Java. Each method runs just after the change that
 * it is about; what it throws goes to the document's error handler.
 */
public interface CustomElement {
  /** The element has entered a document. */
  default void connectedCallback() {}

  /** The element has left its document. */
  default void disconnectedCallback() {}

  /** The element has moved to another document. */
  default void adoptedCallback(Document oldDocument, Document newDocument) {}

  /** An observed attribute was set or removed, or was there when the element was upgraded. */
  default void attributeChangedCallback(
      String name, @Nullable String oldValue, @Nullable String newValue) {}

  /** A form-associated element has a new form, or none. */
  default void formAssociatedCallback(@Nullable HTMLFormElement form) {}

  /** A form-associated element was disabled or enabled. */
  default void formDisabledCallback(boolean disabled) {}

  /** A form-associated element's form was reset. */
  default void formResetCallback() {}
}
