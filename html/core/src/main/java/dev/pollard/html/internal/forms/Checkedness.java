package dev.pollard.html.internal.forms;

import dev.pollard.html.forms.HTMLInputElement;

/**
 * The <a href="https://html.spec.whatwg.org/#concept-fe-checked">checkedness</a> of an input, where
 * it is not simply that of the {@code checked} attribute.
 */
public enum Checkedness {
  DIRTY_CHECKED,
  DIRTY_UNCHECKED,
  /** Unchecked by another radio button, and still following changes of the attribute. */
  DISPLACED;

  public static boolean of(HTMLInputElement input) {
    Checkedness state = InputState.read(input).checkedness;
    return state == null ? input.getDefaultChecked() : state == DIRTY_CHECKED;
  }

  public static void set(HTMLInputElement input, boolean checked) {
    InputState.edit(input).checkedness = checked ? DIRTY_CHECKED : DIRTY_UNCHECKED;
    RadioGroup.update(input);
  }

  public static boolean isIndeterminate(HTMLInputElement input) {
    return InputState.read(input).indeterminate;
  }

  public static void setIndeterminate(HTMLInputElement input, boolean indeterminate) {
    InputState.edit(input).indeterminate = indeterminate;
  }

  static void displace(HTMLInputElement radio) {
    InputState.edit(radio).checkedness = isDirty(radio) ? DIRTY_UNCHECKED : DISPLACED;
  }

  static void attributeChanged(HTMLInputElement input) {
    if (!isDirty(input)) {
      reset(input);
    }
  }

  static void reset(HTMLInputElement input) {
    InputState.edit(input).checkedness = null;
    RadioGroup.update(input);
  }

  private static boolean isDirty(HTMLInputElement input) {
    Checkedness state = InputState.read(input).checkedness;
    return state == DIRTY_CHECKED || state == DIRTY_UNCHECKED;
  }
}
