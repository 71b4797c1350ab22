package dev.pollard.html.internal.forms;

import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.forms.ValidityState;
import org.jspecify.annotations.Nullable;

/** The members of {@code FormControl}, for listed elements that are of other classes. */
public final class ListedElements {
  /** The control that a view is made for. Users cannot name this type, so cannot make views. */
  public record Subject(HTMLElement control) {}

  private ListedElements() {}

  public static @Nullable HTMLFormElement getForm(HTMLElement element) {
    return FormOwner.of(element);
  }

  public static boolean getWillValidate(HTMLElement element) {
    return Validation.isCandidate(element);
  }

  public static ValidityState getValidity(HTMLElement element) {
    ControlState state = ControlState.edit(element);
    if (state.validity == null) {
      state.validity = new ValidityState(new Subject(element));
    }
    return state.validity;
  }

  public static String getValidationMessage(HTMLElement element) {
    return Validation.message(element);
  }

  public static boolean checkValidity(HTMLElement element) {
    return Validation.check(element);
  }

  public static boolean reportValidity(HTMLElement element) {
    return Validation.report(element);
  }

  public static void setCustomValidity(HTMLElement element, String error) {
    Validation.setCustomMessage(element, error);
  }
}
