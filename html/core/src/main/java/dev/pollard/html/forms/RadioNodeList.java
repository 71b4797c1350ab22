package dev.pollard.html.forms;

import dev.pollard.dom.NodeList;
import dev.pollard.dom.internal.NodeSource;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.internal.forms.Inputs;
import dev.pollard.html.internal.forms.values.InputType;
import java.util.stream.Stream;

/** The controls of a form that share a name, live. Usually they are radio buttons. */
public final class RadioNodeList extends NodeList<HTMLElement> {
  /**
   * Called by a form: use {@link HTMLFormControlsCollection#namedItems}.
   *
   * @hidden
   */
  public RadioNodeList(NodeSource<HTMLElement> source) {
    super(source);
  }

  /** The value of the checked radio button, or the empty string. */
  public String getValue() {
    return radios()
        .filter(HTMLInputElement::getChecked)
        .findFirst()
        .map(HTMLInputElement::getValue)
        .orElse("");
  }

  /** Checks the first radio button that has the value, if one has. Fires no event. */
  public void setValue(String value) {
    radios()
        .filter(radio -> radio.getValue().equals(value))
        .findFirst()
        .ifPresent(radio -> radio.setChecked(true));
  }

  private Stream<HTMLInputElement> radios() {
    return stream()
        .filter(member -> Inputs.is(member, InputType.RADIO))
        .map(HTMLInputElement.class::cast);
  }
}
