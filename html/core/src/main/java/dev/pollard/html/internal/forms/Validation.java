package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.internal.Events;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.forms.HTMLButtonElement;
import dev.pollard.html.forms.HTMLDataListElement;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.forms.HTMLSelectElement;
import dev.pollard.html.internal.focus.FocusableAreas;
import dev.pollard.html.internal.forms.values.InputType;
import dev.pollard.html.internal.forms.values.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** <a href="https://html.spec.whatwg.org/#constraint-validation">Constraint validation</a>. */
public final class Validation {
  private static final List<Flaw> FLAWS = List.of(Flaw.values());
  private static final Ancestry.Test DATA_LIST =
      new Ancestry.Test(HTMLDataListElement.class::isInstance);

  private Validation() {}

  /** Whether the element is a candidate for constraint validation. */
  public static boolean isCandidate(Element element) {
    return isCandidate(element, Ancestry.AFRESH);
  }

  static boolean isCandidate(Element element, Ancestry ancestry) {
    if (!Controls.isSubmittable(element)) {
      return false;
    }
    boolean barred;
    if (element instanceof HTMLButtonElement) {
      barred = !SubmitButtons.is(element);
    } else if (element instanceof HTMLInputElement input) {
      InputType type = Inputs.typeOf(input);
      barred =
          input.getReadOnly() || (type.mode() == InputType.Mode.DEFAULT && !type.isSubmitButton());
    } else {
      barred = !(element instanceof HTMLSelectElement) && Tree.hasAttribute(element, "readonly");
    }
    return !barred && !Disabled.isDisabled(element, ancestry) && !ancestry.any(element, DATA_LIST);
  }

  public static boolean suffers(Element control, Flaw flaw) {
    CustomControl custom = CustomControl.of(control);
    if (custom != null) {
      return custom.suffers(flaw);
    }
    return flaw == Flaw.CUSTOM_ERROR
        ? ControlState.read(control).customMessage != null
        : Constraints.suffers(control, flaw);
  }

  public static boolean satisfiesConstraints(Element control) {
    return firstFlaw(control) == null;
  }

  /** Whether the element is a candidate that does not satisfy its constraints. */
  static boolean isInvalid(Element element) {
    return isInvalid(element, Ancestry.AFRESH);
  }

  static boolean isInvalid(Element element, Ancestry ancestry) {
    return isCandidate(element, ancestry) && firstFlaw(element) != null;
  }

  public static String message(Element control) {
    Flaw flaw = isCandidate(control) ? firstFlaw(control) : null;
    if (flaw == null) {
      return "";
    }
    String custom = ControlState.read(control).customMessage;
    return custom != null ? custom : ValidationMessages.of(control, flaw);
  }

  public static void setCustomMessage(Element control, String message) {
    ControlState.edit(control).customMessage = message.isEmpty() ? null : Lines.withLf(message);
  }

  /** Fires {@code invalid} at each invalid control of a form, or at the control itself. */
  public static boolean check(HTMLElement formOrControl) {
    List<HTMLElement> invalid = invalidControls(formOrControl);
    invalid.forEach(control -> Events.fire(control, "invalid", Events.CANCELABLE));
    return invalid.isEmpty();
  }

  /** Checks, then focuses the first control whose event nobody cancelled. */
  public static boolean report(HTMLElement formOrControl) {
    List<HTMLElement> invalid = invalidControls(formOrControl);
    List<HTMLElement> unhandled = new ArrayList<>();
    for (HTMLElement control : invalid) {
      if (Events.fire(control, "invalid", Events.CANCELABLE)) {
        CustomControl custom = CustomControl.of(control);
        unhandled.add(custom == null ? control : custom.anchor());
      }
    }
    unhandled.stream()
        .filter(control -> FocusableAreas.areaFor(control) != null)
        .findFirst()
        .ifPresent(HTMLElement::focus);
    return invalid.isEmpty();
  }

  private static List<HTMLElement> invalidControls(HTMLElement formOrControl) {
    Stream<HTMLElement> controls =
        formOrControl instanceof HTMLFormElement form
            ? FormOwner.controlsOf(form)
            : Stream.of(formOrControl);
    return controls.filter(Validation::isInvalid).toList();
  }

  private static @Nullable Flaw firstFlaw(Element control) {
    for (Flaw flaw : FLAWS) {
      if (suffers(control, flaw)) {
        return flaw;
      }
    }
    return null;
  }
}
