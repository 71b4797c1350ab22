package dev.pollard.html.forms;

import dev.pollard.html.internal.forms.Inputs;
import dev.pollard.html.internal.forms.TextSelection;
import dev.pollard.html.internal.forms.values.Autofill;
import dev.pollard.webidl.DOMException;

/**
 * What an input and a textarea have in common. Offsets count UTF-16 code units, and any that lies
 * outside the text, a negative one too, means its end.
 *
 * <p>Of the inputs, only those of type text, search, tel, url and password have a selection.
 * Changing that of another throws an {@code InvalidStateError}.
 */
public sealed interface TextControl extends FormControl
    permits HTMLInputElement, HTMLTextAreaElement {
  /** The current value. */
  String getValue();

  /** Sets the value as a script does, with no event. */
  void setValue(String value);

  /** The value that the markup gives, and that a reset brings back. */
  String getDefaultValue();

  /** The text that is shown while the value is empty. */
  String getPlaceholder();

  /** Whether the control must have a value. */
  boolean getRequired();

  /** Whether a user is kept from changing the value. */
  boolean getReadOnly();

  /** The most that a user may type, or -1 for no limit. */
  int getMaxLength();

  /** The least that a user must type, or -1 for no limit. */
  int getMinLength();

  /** The autofill tokens in lower case, or the empty string if they are absent or out of order. */
  default String getAutocomplete() {
    return Autofill.exposedValue(
        asElement().getAttribute("autocomplete"), getType().equals("hidden"));
  }

  /** Selects all the text, if there is any to select. */
  default void select() {
    if (!(this instanceof HTMLInputElement input) || Inputs.typeOf(input).isTypedInto()) {
      TextSelection.set(this, 0, Integer.MAX_VALUE, null);
    }
  }

  /** Selects a part of the text. */
  default void setSelectionRange(int start, int end) {
    setSelectionRange(start, end, "forward");
  }

  /** Selects a part of the text, {@code "backward"} or else forward. */
  default void setSelectionRange(int start, int end, String direction) {
    TextSelection.require(this, "setSelectionRange");
    TextSelection.set(this, start, end, direction);
  }

  /** Replaces the selected text. */
  default void setRangeText(String replacement) {
    TextSelection selection = TextSelection.of(this);
    setRangeText(replacement, selection.start(), selection.end(), SelectionMode.PRESERVE);
  }

  /**
   * Replaces a part of the text.
   *
   * @throws DOMException an {@code IndexSizeError} if the start is after the end
   */
  default void setRangeText(String replacement, int start, int end, SelectionMode mode) {
    TextSelection.setRangeText(this, replacement, start, end, mode);
  }
}
