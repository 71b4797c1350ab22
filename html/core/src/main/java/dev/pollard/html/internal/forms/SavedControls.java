package dev.pollard.html.internal.forms;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.forms.FormControl;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.forms.HTMLOptionElement;
import dev.pollard.html.forms.HTMLSelectElement;
import dev.pollard.html.forms.TextControl;
import dev.pollard.html.internal.forms.values.InputType;
import dev.pollard.webidl.internal.Ascii;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a page's controls held when it was left, to be <a
 * href="https://html.spec.whatwg.org/#restore-persisted-state">restored</a> on coming back. As in
 * browsers, passwords and controls with {@code autocomplete=off} are forgotten.
 */
public final class SavedControls {
  /** Finds a control again: the nth of those with its type and name. */
  private record Key(String type, @Nullable String name, int ordinal) {}

  private final Map<Key, Object> states = new HashMap<>();

  public SavedControls(Document document) {
    controlsIn(document)
        .forEach((key, control) -> states.compute(key, (k, none) -> stateOf(control)));
  }

  /** Sets the controls of the page's new document, with no event. */
  public void restore(Document document) {
    if (!states.isEmpty()) {
      controlsIn(document).forEach((key, control) -> restore(control, states.get(key)));
    }
  }

  private static void restore(Element control, @Nullable Object state) {
    CustomControl custom = CustomControl.of(control);
    if (custom != null && state != null) {
      custom.restore(state);
    } else if (control instanceof HTMLSelectElement select && state instanceof Set<?> values) {
      Options.of(select)
          .toList()
          .forEach(option -> option.setSelected(values.contains(option.getValue())));
    } else if (control instanceof HTMLInputElement box && state instanceof Boolean checked) {
      box.setChecked(checked);
    } else if (control instanceof TextControl field && state instanceof String value) {
      field.setValue(value);
    }
  }

  /** What there is to remember, or null if the markup gives it again. */
  private static @Nullable Object stateOf(HTMLElement control) {
    CustomControl custom = CustomControl.of(control);
    if (custom != null) {
      return custom.restorable();
    } else if (control instanceof HTMLSelectElement select) {
      return Options.of(select).noneMatch(Selectedness::isDirty)
          ? null
          : Options.of(select)
              .filter(Selectedness::of)
              .map(HTMLOptionElement::getValue)
              .collect(Collectors.toSet());
    } else if (control instanceof HTMLInputElement box && Inputs.typeOf(box).isCheckable()) {
      return box.getChecked() == box.getDefaultChecked() ? null : box.getChecked();
    }
    return ControlValue.dirtyValue(control);
  }

  private static Map<Key, HTMLElement> controlsIn(Document document) {
    Map<Key, HTMLElement> controls = new LinkedHashMap<>();
    Map<Key, Integer> counts = new HashMap<>();
    for (Element e = document.getDocumentElement(); e != null; e = Traversal.nextElement(e, null)) {
      if (e instanceof HTMLElement control && Controls.isSubmittable(e) && isRemembered(e)) {
        String type = e instanceof FormControl builtIn ? builtIn.getType() : e.getLocalName();
        String name = Tree.attribute(e, "name");
        controls.put(
            new Key(type, name, counts.merge(new Key(type, name, 0), 1, Integer::sum)), control);
      }
    }
    return controls;
  }

  private static boolean isRemembered(Element control) {
    HTMLFormElement form = FormOwner.of(control);
    String autocomplete = Tree.attribute(control, "autocomplete");
    if (autocomplete == null) {
      autocomplete = form == null ? "on" : form.getAutocomplete();
    }
    return !Inputs.is(control, InputType.PASSWORD) && !Ascii.equalsIgnoreCase(autocomplete, "off");
  }
}
