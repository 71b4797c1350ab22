package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.internal.forms.values.InputType;
import dev.pollard.webidl.internal.SparseField;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A <a href="https://html.spec.whatwg.org/#radio-button-group">radio button group</a>. Its checked
 * and its required buttons are on record with its scope, so that no question needs a search.
 *
 * @param scope the form that owns its buttons, or if none does the root of their tree
 */
public record RadioGroup(Node scope, String name) {
  private static final class Tally {
    private @Nullable HTMLInputElement checked;
    private final Set<HTMLInputElement> required = new HashSet<>(2);
  }

  private static final SparseField<Node, Map<String, Tally>> TALLIES = new SparseField<>();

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

  /**
   * Called when an input's group, checkedness or being required may have changed. If it is now a
   * checked radio button, it unchecks the rest of its group.
   */
  static void update(HTMLInputElement input) {
    RadioGroup old = InputState.read(input).radioGroup;
    if (old != null) {
      old.leave(input);
    }
    RadioGroup group = Checkedness.of(input) || input.getRequired() ? of(input) : null;
    if (group != old) {
      InputState.edit(input).radioGroup = group;
    }
    if (group != null) {
      group.enter(input);
    }
  }

  /** Whether this radio button or another of its group is checked. */
  static boolean hasChoice(HTMLInputElement radio) {
    RadioGroup group = of(radio);
    return Checkedness.of(radio) || (group != null && group.checkedButton() != null);
  }

  /** Whether a button of this one's group is required. As in Chromium, that takes a name. */
  static boolean needsChoice(HTMLInputElement radio) {
    RadioGroup group = of(radio);
    Tally tally = group == null ? null : group.tally();
    return group != null && (radio.getRequired() || (tally != null && !tally.required.isEmpty()));
  }

  /** The group's buttons in tree order. */
  public Stream<HTMLInputElement> buttons() {
    Stream<HTMLElement> near =
        scope instanceof HTMLFormElement form
            ? FormOwner.controlsOf(form)
            : Walk.inclusive(scope, HTMLElement.class);
    return near.filter(element -> equals(of(element))).map(HTMLInputElement.class::cast);
  }

  public @Nullable HTMLInputElement checkedButton() {
    Tally tally = tally();
    return tally == null ? null : tally.checked;
  }

  private @Nullable Tally tally() {
    Map<String, Tally> tallies = TALLIES.get(scope);
    return tallies == null ? null : tallies.get(name);
  }

  private void enter(HTMLInputElement radio) {
    Tally tally =
        TALLIES
            .getOrCreate(scope, unused -> new HashMap<>())
            .computeIfAbsent(name, unused -> new Tally());
    if (radio.getRequired()) {
      tally.required.add(radio);
    }
    if (Checkedness.of(radio)) {
      HTMLInputElement other = tally.checked;
      tally.checked = radio;
      // In the middle of a move, the other may be in a new group and not have been told yet.
      if (other != null && equals(of(other))) {
        Checkedness.displace(other);
      }
    }
  }

  private void leave(HTMLInputElement radio) {
    Tally tally = tally();
    if (tally != null) {
      tally.required.remove(radio);
      tally.checked = tally.checked == radio ? null : tally.checked;
      if (tally.checked == null && tally.required.isEmpty()) {
        Objects.requireNonNull(TALLIES.get(scope)).remove(name);
      }
    }
  }
}
