package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.dom.NodeList;
import dev.pollard.dom.internal.selectors.ElementStates;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.forms.HTMLLabelElement;
import dev.pollard.html.forms.HTMLSelectElement;
import dev.pollard.html.forms.TextControl;
import dev.pollard.html.forms.ValidityState;
import dev.pollard.webidl.internal.SparseField;
import org.jspecify.annotations.Nullable;

/**
 * What a form control knows that its markup does not say. A control gets one when something is
 * first stored, so parsing and reading make none. The rules that govern each field are in the class
 * that its comment names.
 */
sealed class ControlState permits InputState, SelectState {
  private static final SparseField<Element, ControlState> OF_CONTROL = new SparseField<>();
  private static final ControlState UNTOUCHED = new ControlState();

  /** The form that the parser gave a control which is not inside it: {@link FormOwner}. */
  @Nullable HTMLFormElement formFromParser;

  /** What {@code setCustomValidity} was given: {@link Validation}. */
  @Nullable String customMessage;

  /** Whether the user has finished a change to the control: {@link UserEdits}. */
  boolean userValidity;

  /** The value before an edit that has not fired {@code change} yet: {@link UserEdits}. */
  @Nullable String valueBeforeTyping;

  /** An output's default value, once a value has replaced its text: {@link OutputDefault}. */
  @Nullable String defaultOutput;

  // Views that must be the same object at every read.
  @Nullable ValidityState validity;
  @Nullable NodeList<HTMLLabelElement> labels;

  /** The control's state, only to be read, since untouched controls share one. */
  static ControlState read(Element control) {
    ControlState state = OF_CONTROL.get(control);
    return state == null ? UNTOUCHED : state;
  }

  /** The control's own state, which may be changed. */
  static ControlState edit(Element control) {
    ElementStates.changed(control);
    return OF_CONTROL.getOrCreate(control, ControlState::create);
  }

  private static ControlState create(Element control) {
    if (control instanceof TextControl) {
      return new InputState();
    }
    return control instanceof HTMLSelectElement ? new SelectState() : new ControlState();
  }
}
