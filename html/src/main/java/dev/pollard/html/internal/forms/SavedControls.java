package dev.pollard.html.internal.forms;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.forms.FormControl;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.forms.HTMLOptionElement;
import dev.pollard.html.forms.HTMLSelectElement;
import dev.pollard.html.forms.TextControl;
import dev.pollard.webidl.internal.Ascii;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a page's controls held when it was left, to be <a
 * href="https://html.spec.whatwg.org/#restore-persisted-state">restored</a> on coming back. As in
 * browsers, passwords and controls with {@code autocomplete=off} are forgotten.
 */
public final class SavedControls {
  /** Finds a control again: the nth of those with its type and name. */
  private record Key(String type, String name, int ordinal) {}

  private final Map<Key, List<String>> states = new HashMap<>();

  public SavedControls(Document document) {
    controlsIn(document)
        .forEach(
            (key, control) -> {
              List<String> state = stateOf(control);
              if (state != null) {
                states.put(key, state);
              }
            });
  }

  /** Sets the controls of the page's new document, with no event. */
  public void restore(Document document) {
    if (!states.isEmpty()) {
      controlsIn(document)
          .forEach(
              (key, control) -> {
                List<String> state = states.get(key);
                if (state != null) {
                  restore(control, state);
                }
              });
    }
  }

  private static void restore(FormControl control, List<String> state) {
    if (control instanceof HTMLSelectElement select) {
      Set<String> values = Set.copyOf(state);
      Options.of(select)
          .toList()
          .forEach(option -> option.setSelected(values.contains(option.getValue())));
    } else if (control instanceof HTMLInputElement box && Inputs.typeOf(box).isCheckable()) {
      box.setChecked(!state.isEmpty());
    } else {
      ((TextControl) control).setValue(state.get(0));
    }
  }

  /** The control's values, or null if its markup gives them again. */
  private static @Nullable List<String> stateOf(FormControl control) {
    if (control instanceof HTMLSelectElement select) {
      return Options.of(select).noneMatch(Selectedness::isDirty)
          ? null
          : Options.of(select).filter(Selectedness::of).map(HTMLOptionElement::getValue).toList();
    } else if (control instanceof HTMLInputElement box && Inputs.typeOf(box).isCheckable()) {
      List<String> values = box.getChecked() ? List.of(box.getValue()) : List.of();
      return box.getChecked() == box.getDefaultChecked() ? null : values;
    }
    String value = ControlValue.dirtyValue(control.asElement());
    return value == null ? null : List.of(value);
  }

  private static Map<Key, FormControl> controlsIn(Document document) {
    Map<Key, FormControl> controls = new LinkedHashMap<>();
    Map<Key, Integer> counts = new HashMap<>();
    for (Element e = document.getDocumentElement(); e != null; e = Traversal.nextElement(e, null)) {
      if (e instanceof FormControl control && isRemembered(control)) {
        int ordinal =
            counts.merge(new Key(control.getType(), control.getName(), 0), 1, Integer::sum);
        controls.put(new Key(control.getType(), control.getName(), ordinal), control);
      }
    }
    return controls;
  }

  private static boolean isRemembered(FormControl control) {
    HTMLFormElement form = control.getForm();
    String autocomplete = Tree.attribute(control.asElement(), "autocomplete");
    if (autocomplete == null) {
      autocomplete = form == null ? "on" : form.getAutocomplete();
    }
    return !control.getType().equals("password") && !Ascii.equalsIgnoreCase(autocomplete, "off");
  }
}
