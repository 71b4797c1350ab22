package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.webidl.internal.SparseField;

/**
 * The <a href="https://html.spec.whatwg.org/#concept-fe-checked">checkedness</a> of an input, where
 * it is not simply that of the {@code checked} attribute.
 */
public enum Checkedness {
  DIRTY_CHECKED,
  DIRTY_UNCHECKED,
  /** Unchecked by another radio button, and still following changes of the attribute. */
  DISPLACED;

  private static final SparseField<Element, Checkedness> STATE = new SparseField<>();
  private static final SparseField<Element, Boolean> INDETERMINATE = new SparseField<>();

  public static boolean of(HTMLInputElement input) {
    Checkedness state = STATE.get(input);
    return state == null ? input.getDefaultChecked() : state == DIRTY_CHECKED;
  }

  public static void set(HTMLInputElement input, boolean checked) {
    STATE.set(input, checked ? DIRTY_CHECKED : DIRTY_UNCHECKED);
    RadioGroup.update(input);
  }

  public static boolean isIndeterminate(HTMLInputElement input) {
    return INDETERMINATE.get(input) != null;
  }

  public static void setIndeterminate(HTMLInputElement input, boolean indeterminate) {
    INDETERMINATE.set(input, indeterminate ? true : null);
  }

  static void displace(HTMLInputElement radio) {
    STATE.set(radio, isDirty(radio) ? DIRTY_UNCHECKED : DISPLACED);
  }

  static void attributeChanged(HTMLInputElement input) {
    if (!isDirty(input)) {
      reset(input);
    }
  }

  static void reset(HTMLInputElement input) {
    STATE.set(input, null);
    RadioGroup.update(input);
  }

  static void copy(Element source, Element copy) {
    STATE.set(copy, STATE.get(source));
    INDETERMINATE.set(copy, INDETERMINATE.get(source));
  }

  private static boolean isDirty(HTMLInputElement input) {
    Checkedness state = STATE.get(input);
    return state == DIRTY_CHECKED || state == DIRTY_UNCHECKED;
  }
}
