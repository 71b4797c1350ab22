package dev.pollard.html.internal.forms;

import dev.pollard.dom.internal.Name;
import dev.pollard.events.internal.Activation;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.internal.forms.values.InputType;
import org.jspecify.annotations.Nullable;

/** What an input does when its attributes change, and when it is cloned or clicked. */
final class InputSteps extends ListedSteps<HTMLInputElement> {
  @Override
  void changed(HTMLInputElement input, Name name, @Nullable String oldValue) {
    switch (name.namespace == null ? name.localName : "") {
      case "type" -> Inputs.typeChanged(input, InputType.of(oldValue));
      case "name", "required" -> RadioGroup.update(input);
      case "value" -> TextSelection.clamp(input);
      case "min", "max", "step", "multiple" -> ControlValue.resanitize(input);
      case "checked" -> {
        if (oldValue == null || !input.getDefaultChecked()) {
          Checkedness.attributeChanged(input);
        }
      }
      default -> {}
    }
  }

  @Override
  public void cloned(HTMLInputElement source, HTMLInputElement copy) {
    InputState.copy(source, copy);
  }

  @Override
  public @Nullable Activation activation(HTMLInputElement input) {
    if (Inputs.is(input, InputType.HIDDEN)) {
      return null;
    }
    return Inputs.typeOf(input).isCheckable()
        ? new CheckableActivation(input)
        : click -> ButtonActivation.activate(input, click);
  }

  @Override
  public boolean heedsDetachedAncestors() {
    return true;
  }
}
