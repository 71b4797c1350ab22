package dev.pollard.html.internal.forms;

import dev.pollard.events.Event;
import dev.pollard.events.internal.Activation;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.internal.forms.values.InputType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A click on a <a
 * href="https://html.spec.whatwg.org/#the-input-element:legacy-pre-activation-behavior">checkbox or
 * radio button</a>. Listeners see it already checked, and cancelling undoes that.
 */
final class CheckableActivation implements Activation {
  private final HTMLInputElement input;
  private boolean wasChecked;
  private boolean wasIndeterminate;
  private @Nullable HTMLInputElement displaced;

  CheckableActivation(HTMLInputElement input) {
    this.input = input;
  }

  @Override
  public void beforeDispatch() {
    wasChecked = input.getChecked();
    wasIndeterminate = input.getIndeterminate();
    if (Inputs.is(input, InputType.CHECKBOX)) {
      input.setChecked(!wasChecked);
      input.setIndeterminate(false);
    } else {
      RadioGroup group = RadioGroup.of(input);
      displaced = group == null ? null : group.checkedButton();
      input.setChecked(true);
    }
  }

  @Override
  public void activate(Event click) {
    if (!Inputs.typeOf(input).isCheckable()) {
      // A listener has changed the type.
      ButtonActivation.activate(input, click);
    } else if (input.isConnected() && input.getChecked() != wasChecked) {
      UserEdits.finish(input);
    }
  }

  @Override
  public void cancel() {
    input.setChecked(wasChecked);
    input.setIndeterminate(wasIndeterminate);
    if (displaced != null && Objects.equals(RadioGroup.of(input), RadioGroup.of(displaced))) {
      displaced.setChecked(true);
    }
  }
}
