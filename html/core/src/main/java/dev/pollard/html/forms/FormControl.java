package dev.pollard.html.forms;

import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.internal.forms.FormOwner;
import dev.pollard.html.internal.forms.ListedElements;
import dev.pollard.html.internal.forms.Validation;
import org.jspecify.annotations.Nullable;

/**
 * What the controls that a form <a href="https://html.spec.whatwg.org/#category-listed">lists</a>
 * have in common: a name, a form and constraint validation.
 */
public sealed interface FormControl
    permits TextControl,
        HTMLButtonElement,
        HTMLFieldSetElement,
        HTMLOutputElement,
        HTMLSelectElement {
  /** This control, typed as the element that it is. */
  default HTMLElement asElement() {
    return (HTMLElement) this;
  }

  /** The name under which the control is found in its form and submitted. */
  String getName();

  /** The kind of control, such as {@code "checkbox"} or {@code "select-one"}. */
  String getType();

  /** The form that owns this control, which need not be an ancestor; null if none does. */
  default @Nullable HTMLFormElement getForm() {
    return FormOwner.of(asElement());
  }

  /**
   * Whether validation looks at this control. It skips disabled and read-only ones, for instance.
   */
  default boolean getWillValidate() {
    return Validation.isCandidate(asElement());
  }

  /** The constraints that the control breaks, live. */
  default ValidityState getValidity() {
    return ListedElements.getValidity(asElement());
  }

  /** What a browser would tell the user, in English; the empty string if all is well. */
  default String getValidationMessage() {
    return Validation.message(asElement());
  }

  /** Whether the control is valid. If it is not, an {@code invalid} event fires at it. */
  default boolean checkValidity() {
    return Validation.check(asElement());
  }

  /** As {@link #checkValidity}, and focuses an invalid control unless the event is cancelled. */
  default boolean reportValidity() {
    return Validation.report(asElement());
  }

  /** Makes the control invalid with this message. The empty string takes that back. */
  default void setCustomValidity(String error) {
    Validation.setCustomMessage(asElement(), error);
  }
}
