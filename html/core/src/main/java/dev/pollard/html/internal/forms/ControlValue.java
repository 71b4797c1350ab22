package dev.pollard.html.internal.forms;

import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.forms.TextControl;
import dev.pollard.html.internal.forms.values.Lines;
import dev.pollard.html.internal.forms.values.Sanitization;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://html.spec.whatwg.org/#concept-fe-value">value</a> of an input or a textarea,
 * once it is dirty. Until then it is worked out from the markup.
 *
 * @param typed the text as the user left it, before sanitization; null if a program set the value
 */
public record ControlValue(String value, @Nullable String typed) {

  /** The API value of a textarea, or the value of an input whose type has a value of its own. */
  public static String of(TextControl control) {
    ControlValue dirty = InputState.read(control.asElement()).dirtyValue;
    return dirty == null ? sanitize(control, control.getDefaultValue()) : dirty.value;
  }

  /** The text that the user sees and edits, which in a number field need not be a number. */
  public static String shownText(TextControl control) {
    ControlValue dirty = InputState.read(control.asElement()).dirtyValue;
    return dirty == null || dirty.typed == null ? of(control) : dirty.typed;
  }

  public static void set(TextControl control, String value) {
    String old = of(control);
    String sanitized = sanitize(control, value);
    replace(control, sanitized);
    if (!sanitized.equals(old)) {
      TextSelection.moveToEnd(control);
    }
  }

  public static void setByUser(TextControl control, String typed) {
    InputState.edit(control.asElement()).dirtyValue =
        new ControlValue(sanitize(control, typed), typed);
  }

  /** Sets the value as it is given, and leaves the selection to the caller. */
  static void replace(TextControl control, String value) {
    InputState.edit(control.asElement()).dirtyValue = new ControlValue(value, null);
    UserEdits.valueSetByProgram(control);
  }

  static @Nullable String dirtyValue(HTMLElement control) {
    ControlValue dirty = InputState.read(control).dirtyValue;
    return dirty == null ? null : dirty.value;
  }

  static boolean wasLastChangedByUser(HTMLElement control) {
    ControlValue dirty = InputState.read(control).dirtyValue;
    return dirty != null && dirty.typed != null;
  }

  /** Applies the rules again, after a change to an attribute that they depend on. */
  static void resanitize(HTMLInputElement input) {
    String old = dirtyValue(input);
    if (old != null && !sanitize(input, old).equals(old)) {
      InputState.edit(input).dirtyValue = new ControlValue(sanitize(input, old), null);
    }
  }

  static void reset(TextControl control) {
    String old = dirtyValue(control.asElement());
    InputState.edit(control.asElement()).dirtyValue = null;
    if (old != null && !old.equals(of(control))) {
      TextSelection.moveToEnd(control);
    }
  }

  static String sanitize(TextControl control, String value) {
    return control instanceof HTMLInputElement input
        ? Sanitization.sanitize(Inputs.typeOf(input), value, input::getAttribute)
        : Lines.withLf(value);
  }
}
