package dev.pollard.html.internal.forms;

import dev.pollard.dom.internal.Tree;
import dev.pollard.events.Event;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.forms.FormControl;
import dev.pollard.html.forms.HTMLButtonElement;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.internal.elements.ButtonCommands;
import dev.pollard.webidl.internal.Ascii;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A click on a <a href="https://html.spec.whatwg.org/#the-button-element:activation-behaviour">
 * button</a>, or on an input that is one.
 */
public final class ButtonActivation {
  private static final Set<String> TYPES = Set.of("submit", "reset", "button");

  private ButtonActivation() {}

  /** The keyword in a button's {@code type} attribute, or null if there is none. */
  public static @Nullable String declaredType(HTMLButtonElement button) {
    String type = Ascii.toLower(Objects.requireNonNullElse(Tree.attribute(button, "type"), ""));
    return TYPES.contains(type) ? type : null;
  }

  static void activate(FormControl control, Event click) {
    HTMLElement element = control.asElement();
    if (Disabled.isDisabled(element)) {
      return;
    }
    HTMLFormElement form = control.getForm();
    if (form != null && SubmitButtons.is(element)) {
      Submission.submit(form, element);
    } else if (form != null && control.getType().equals("reset")) {
      form.reset();
    } else if (control instanceof HTMLButtonElement button) {
      if (form == null || declaredType(button) != null) {
        ButtonCommands.activate(button, click);
      }
    } else if (control instanceof HTMLInputElement input && Inputs.typeOf(input).isButton()) {
      ButtonCommands.activate(input, click);
    }
  }
}
