package dev.pollard.html.custom;

import dev.pollard.dom.NodeList;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.file.File;
import dev.pollard.html.forms.FormControl;
import dev.pollard.html.forms.FormData;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.forms.HTMLLabelElement;
import dev.pollard.html.forms.ValidityState;
import dev.pollard.html.internal.custom.CustomStateSet;
import dev.pollard.html.internal.custom.Internals;
import dev.pollard.html.internal.forms.CustomControl;
import dev.pollard.html.internal.forms.Flaw;
import dev.pollard.html.internal.forms.FormOwner;
import dev.pollard.html.internal.forms.Labels;
import dev.pollard.html.internal.forms.ListedElements;
import dev.pollard.html.internal.forms.Validation;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a custom element keeps to itself: its part in a form, its states and its shadow root. The
 * members about forms throw a {@code NotSupportedError} unless the element is form-associated.
 *
 * @see <a href="https://html.spec.whatwg.org/#element-internals">HTML Standard</a>
 */
public final class ElementInternals extends PlatformObject {
  private final HTMLElement target;

  /**
   * Called by an element: use {@link HTMLElement#attachInternals}.
   *
   * @hidden
   */
  public ElementInternals(Internals internals) {
    this.target = internals.target();
  }

  /** The element's own shadow root, even a closed one; or null. */
  public @Nullable ShadowRoot getShadowRoot() {
    return Internals.availableShadowRoot(target);
  }

  /** The names that {@code :state()} matches on the element. Change the set to change them. */
  public Set<String> getStates() {
    return CustomStateSet.of(target).asSet();
  }

  /** Sets the text that is submitted under the element's name. Null submits nothing. */
  public void setFormValue(@Nullable String value) {
    CustomControl.require("setFormValue", target).setValue(value, value);
  }

  /** Sets the file that is submitted under the element's name. */
  public void setFormValue(@Nullable File value) {
    CustomControl.require("setFormValue", target).setValue(value, value);
  }

  /** Sets entries that are submitted under their own names. They are copied. */
  public void setFormValue(@Nullable FormData value) {
    CustomControl.require("setFormValue", target).setValue(value, value);
  }

  /** Makes the element valid, given flags of which none is set. */
  public void setValidity(ValidityStateFlags flags) {
    setValidity(flags, "");
  }

  /**
   * Says which constraints the element breaks.
   *
   * @throws IllegalArgumentException if it breaks one and the message is empty
   */
  public void setValidity(ValidityStateFlags flags, String message) {
    setValidity(flags, message, null);
  }

  /**
   * Says which constraints the element breaks, and which element inside it is to get the focus.
   *
   * @throws DOMException a {@code NotFoundError} if the anchor is not inside the element
   */
  public void setValidity(
      ValidityStateFlags flags, @Nullable String message, @Nullable HTMLElement anchor) {
    CustomControl.require("setValidity", target)
        .setValidity(flawsIn(flags), Objects.requireNonNullElse(message, ""), anchor);
  }

  /** See {@link FormControl#getForm}. */
  public @Nullable HTMLFormElement getForm() {
    return FormOwner.of(control("form"));
  }

  /** See {@link FormControl#getWillValidate}. */
  public boolean getWillValidate() {
    return Validation.isCandidate(control("willValidate"));
  }

  /** See {@link FormControl#getValidity}. */
  public ValidityState getValidity() {
    return ListedElements.getValidity(control("validity"));
  }

  /** The message last given to {@code setValidity}, or the empty string if the element is valid. */
  public String getValidationMessage() {
    return CustomControl.require("validationMessage", target).message();
  }

  /** See {@link FormControl#checkValidity}. */
  public boolean checkValidity() {
    return Validation.check(control("checkValidity"));
  }

  /** See {@link FormControl#reportValidity}. */
  public boolean reportValidity() {
    return Validation.report(control("reportValidity"));
  }

  /** The element's labels, live. */
  public NodeList<HTMLLabelElement> getLabels() {
    return Labels.of(control("labels"));
  }

  private HTMLElement control(String operation) {
    CustomControl.require(operation, target);
    return target;
  }

  private static Set<Flaw> flawsIn(ValidityStateFlags flags) {
    return Stream.of(Flaw.values())
        .filter(
            flaw ->
                switch (flaw) {
                  case VALUE_MISSING -> flags.getValueMissing();
                  case TYPE_MISMATCH -> flags.getTypeMismatch();
                  case PATTERN_MISMATCH -> flags.getPatternMismatch();
                  case TOO_LONG -> flags.getTooLong();
                  case TOO_SHORT -> flags.getTooShort();
                  case RANGE_UNDERFLOW -> flags.getRangeUnderflow();
                  case RANGE_OVERFLOW -> flags.getRangeOverflow();
                  case STEP_MISMATCH -> flags.getStepMismatch();
                  case BAD_INPUT -> flags.getBadInput();
                  case CUSTOM_ERROR -> flags.getCustomError();
                })
        .collect(Collectors.toSet());
  }
}
