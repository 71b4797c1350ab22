package dev.pollard.html.internal.forms;

import dev.pollard.events.internal.Events;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.forms.HTMLOutputElement;
import dev.pollard.html.forms.HTMLSelectElement;
import dev.pollard.html.forms.HTMLTextAreaElement;
import dev.pollard.html.internal.custom.Reactions;
import java.util.Optional;

/** <a href="https://html.spec.whatwg.org/#resetting-a-form">Resetting a form</a>. */
public final class FormReset {

  private FormReset() {}

  public static void reset(HTMLFormElement form) {
    if (FormState.read(form).resetting) {
      return;
    }
    FormState.edit(form).resetting = true;
    try {
      if (Events.fire(form, "reset", Events.BUBBLES_CANCELABLE)) {
        FormOwner.controlsOf(form).toList().forEach(FormReset::resetControl);
        Reactions.settleAfterScript(form);
      }
    } finally {
      FormState.edit(form).resetting = false;
    }
  }

  private static void resetControl(HTMLElement control) {
    UserEdits.reset(control);
    if (control instanceof HTMLInputElement input) {
      ControlValue.reset(input);
      Checkedness.reset(input);
      Inputs.setFiles(input, null);
    } else if (control instanceof HTMLTextAreaElement textArea) {
      ControlValue.reset(textArea);
    } else if (control instanceof HTMLSelectElement select) {
      Selectedness.reset(select);
    } else if (control instanceof HTMLOutputElement output) {
      OutputDefault.reset(output);
    } else {
      Optional.ofNullable(CustomControl.of(control)).ifPresent(CustomControl::reset);
    }
  }
}
