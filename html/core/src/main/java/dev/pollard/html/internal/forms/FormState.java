package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.html.forms.HTMLFormControlsCollection;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.webidl.internal.SparseField;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a form knows that its markup does not say. A form gets one when something is first stored.
 * The rules that govern each field are in the class that its comment names.
 */
final class FormState {
  private static final SparseField<HTMLFormElement, FormState> OF_FORM = new SparseField<>();
  private static final FormState UNTOUCHED = new FormState();

  /**
   * The controls that the parser gave the form though they are not inside it: {@link FormOwner}.
   */
  @Nullable Set<Element> strays;

  /** The form's {@code elements}, which is the same object at every read: {@link ControlLists}. */
  @Nullable HTMLFormControlsCollection elements;

  /** The form's controls by name: {@link FormNames}. */
  @Nullable FormNames names;

  /** Whether the form's data is being collected: {@link EntryList}. */
  boolean constructingEntries;

  /** Whether the events before a submission are being fired: {@link Submission}. */
  boolean firingEvents;

  /** Whether the form is being reset: {@link FormReset}. */
  boolean resetting;

  private FormState() {}

  /** The form's state, only to be read, since untouched forms share one. */
  static FormState read(HTMLFormElement form) {
    FormState state = OF_FORM.get(form);
    return state == null ? UNTOUCHED : state;
  }

  /** The form's own state, which may be changed. */
  static FormState edit(HTMLFormElement form) {
    return OF_FORM.getOrCreate(form, unused -> new FormState());
  }
}
