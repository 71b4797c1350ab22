package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.events.internal.Events;
import dev.pollard.html.forms.TextControl;
import dev.pollard.webidl.internal.SparseField;

/** What a user has done to a control, as far as its later behaviour depends on that. */
public final class UserEdits {
  private static final SparseField<Element, String> VALUE_BEFORE_TYPING = new SparseField<>();
  private static final SparseField<Element, Boolean> USER_VALIDITY = new SparseField<>();

  private UserEdits() {}

  /** Called before each edit of the text. */
  public static void begin(TextControl control) {
    VALUE_BEFORE_TYPING.getOrCreate(control.asElement(), unused -> ControlValue.of(control));
  }

  /** Fires {@code change} if typing has changed the value, as on leaving a field or at Enter. */
  public static void commit(Element element) {
    String before = VALUE_BEFORE_TYPING.get(element);
    if (before == null) {
      return;
    }
    VALUE_BEFORE_TYPING.set(element, null);
    if (!before.equals(ControlValue.of((TextControl) element))) {
      markInteracted(element);
      Events.fire(element, "change", Events.BUBBLES);
    }
  }

  /** Tells of a change that was made and finished in one go, such as the choice of an option. */
  public static void finish(Element control) {
    VALUE_BEFORE_TYPING.set(control, null);
    markInteracted(control);
    Events.fire(control, "input", Events.BUBBLES_COMPOSED);
    Events.fire(control, "change", Events.BUBBLES);
  }

  /** Sets the <a href="https://html.spec.whatwg.org/#user-validity">user validity</a>. */
  static void markInteracted(Element control) {
    USER_VALIDITY.set(control, true);
  }

  static boolean hasInteracted(Element control) {
    return USER_VALIDITY.get(control) != null;
  }

  /** A listener that tidies what is typed keeps the edit going; one that undoes it ends it. */
  static void valueSetByProgram(TextControl control) {
    if (ControlValue.of(control).equals(VALUE_BEFORE_TYPING.get(control.asElement()))) {
      VALUE_BEFORE_TYPING.set(control.asElement(), null);
    }
  }

  static void reset(Element control) {
    VALUE_BEFORE_TYPING.set(control, null);
    USER_VALIDITY.set(control, null);
  }
}
