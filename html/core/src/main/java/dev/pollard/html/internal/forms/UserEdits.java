package dev.pollard.html.internal.forms;

import dev.pollard.dom.Element;
import dev.pollard.events.internal.Events;
import dev.pollard.html.forms.TextControl;

/** What a user has done to a control, as far as its later behaviour depends on that. */
public final class UserEdits {

  private UserEdits() {}

  /** Called before each edit of the text. */
  public static void begin(TextControl control) {
    ControlState state = ControlState.edit(control.asElement());
    if (state.valueBeforeTyping == null) {
      state.valueBeforeTyping = ControlValue.of(control);
    }
  }

  /** Fires {@code change} if typing has changed the value, as on leaving a field or at Enter. */
  public static void commit(Element element) {
    String before = ControlState.read(element).valueBeforeTyping;
    if (before == null) {
      return;
    }
    ControlState.edit(element).valueBeforeTyping = null;
    if (!before.equals(ControlValue.of((TextControl) element))) {
      markInteracted(element);
      Events.fire(element, "change", Events.BUBBLES);
    }
  }

  /** Tells of a change that was made and finished in one go, such as the choice of an option. */
  public static void finish(Element control) {
    ControlState.edit(control).valueBeforeTyping = null;
    markInteracted(control);
    Events.fire(control, "input", Events.BUBBLES_COMPOSED);
    Events.fire(control, "change", Events.BUBBLES);
  }

  /** Sets the <a href="https://html.spec.whatwg.org/#user-validity">user validity</a>. */
  static void markInteracted(Element control) {
    ControlState.edit(control).userValidity = true;
  }

  static boolean hasInteracted(Element control) {
    return ControlState.read(control).userValidity;
  }

  /** A listener that tidies what is typed keeps the edit going; one that undoes it ends it. */
  static void valueSetByProgram(TextControl control) {
    if (ControlValue.of(control).equals(ControlState.read(control.asElement()).valueBeforeTyping)) {
      ControlState.edit(control.asElement()).valueBeforeTyping = null;
    }
  }

  static void reset(Element control) {
    ControlState.edit(control).valueBeforeTyping = null;
    ControlState.edit(control).userValidity = false;
  }
}
