package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.internal.forms.values.InputType;
import dev.pollard.webidl.internal.Slot;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A <a href="https://html.spec.whatwg.org/#radio-button-group">radio button group</a>.
 *
 * @param scope the form that owns its buttons, or if none does the root of their tree
 */
public record RadioGroup(Node scope, String name) {
  /**
   * For a scope, the button that was last checked under each name. A button may have left or been
   * unchecked since, so each is checked on use.
   */
  private static final Slot<Map<String, HTMLInputElement>> LAST_CHECKED = new Slot<>();

  /** The element's group, or null if it is not a radio button with a name. */
  public static @Nullable RadioGroup of(Element element) {
    if (!(element instanceof HTMLInputElement radio)
        || Inputs.typeOf(radio) != InputType.RADIO
        || radio.getName().isEmpty()) {
      return null;
    }
    HTMLFormElement form = FormOwner.of(radio);
    return new RadioGroup(form == null ? radio.getRootNode() : form, radio.getName());
  }

  /** Unchecks the rest of the group that the input is now in, if it is a checked radio button. */
  static void joined(HTMLInputElement input) {
    RadioGroup group = Checkedness.of(input) ? of(input) : null;
    if (group != null) {
      group.check(input);
    }
  }

  /** The group's buttons in tree order. */
  public Stream<HTMLInputElement> buttons() {
    return inputsIn(scope).filter(this::contains);
  }

  public @Nullable HTMLInputElement checkedButton() {
    HTMLInputElement last = lastChecked().get(name);
    return last != null && Checkedness.of(last) && contains(last) ? last : null;
  }

  boolean contains(HTMLInputElement input) {
    return input.getName().equals(name) && equals(of(input));
  }

  /** The inputs among which are all the buttons of the scope's groups. */
  static Stream<HTMLInputElement> inputsIn(Node scope) {
    Node root = scope instanceof HTMLFormElement form ? FormOwner.searchRoot(form) : scope;
    return Walk.inclusive(root, HTMLInputElement.class);
  }

  private void check(HTMLInputElement radio) {
    HTMLInputElement other = lastChecked().put(name, radio);
    if (other != null && other != radio && Checkedness.of(other) && contains(other)) {
      Checkedness.displace(other);
    }
  }

  private Map<String, HTMLInputElement> lastChecked() {
    return LAST_CHECKED.getOrCreate(scope, unused -> new HashMap<>());
  }
}
