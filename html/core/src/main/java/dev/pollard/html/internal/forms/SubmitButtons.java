package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.forms.HTMLButtonElement;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.internal.reflect.Reflect;
import dev.pollard.webidl.DOMException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The <a href="https://html.spec.whatwg.org/#concept-submit-button">submit buttons</a>. */
public final class SubmitButtons {
  private SubmitButtons() {}

  public static boolean is(Element element) {
    return element instanceof HTMLInputElement input
        ? Inputs.typeOf(input).isSubmitButton()
        : element instanceof HTMLButtonElement button && button.getType().equals("submit");
  }

  /** The form's <a href="https://html.spec.whatwg.org/#default-button">default button</a>. */
  public static Optional<HTMLElement> defaultOf(HTMLFormElement form) {
    return FormOwner.controlsOf(form).filter(SubmitButtons::is).findFirst();
  }

  /** Throws unless the submitter is null or a submit button of the form. */
  public static void check(
      String operation, HTMLFormElement form, @Nullable HTMLElement submitter) {
    if (submitter != null && !is(submitter)) {
      throw new IllegalArgumentException(
          operation + ": " + Controls.describe(submitter) + " is not a submit button");
    }
    if (submitter != null && FormOwner.of(submitter) != form) {
      throw new DOMException(
          operation + ": " + Controls.describe(submitter) + " does not belong to this form",
          DOMException.NOT_FOUND_ERROR);
    }
  }

  /** What {@code action} and {@code formAction} give: the document's URL if there is no other. */
  public static String resolveAction(Element element, String attribute) {
    String value = element.getAttribute(attribute);
    return value == null || value.isEmpty()
        ? Tree.document(element).getURL()
        : Reflect.getUrl(element, attribute);
  }
}
