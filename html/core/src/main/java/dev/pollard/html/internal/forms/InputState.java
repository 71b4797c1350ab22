package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.html.file.FileList;
import org.jspecify.annotations.Nullable;

/** The state of an {@code <input>} or a {@code <textarea>}. */
final class InputState extends ControlState {
  private static final InputState UNTOUCHED = new InputState();

  /** Null while the value follows the markup. */
  @Nullable ControlValue dirtyValue;

  /** Null while it follows the {@code checked} attribute. */
  @Nullable Checkedness checkedness;

  boolean indeterminate;

  /** Null while the cursor is at the start. */
  @Nullable TextSelection selection;

  /** A file input's files: {@link Inputs}. */
  @Nullable FileList files;

  /** The group that counts this radio button as checked or required. */
  @Nullable RadioGroup radioGroup;

  static InputState read(Element control) {
    return ControlState.read(control) instanceof InputState state ? state : UNTOUCHED;
  }

  static InputState edit(Element control) {
    return (InputState) ControlState.edit(control);
  }

  /** Gives a clone the parts of the state that cloning keeps. */
  static void copy(Element source, Element clone) {
    if (ControlState.read(source) instanceof InputState from) {
      InputState to = edit(clone);
      to.dirtyValue = from.dirtyValue;
      to.checkedness = from.checkedness;
      to.indeterminate = from.indeterminate;
    }
  }
}
