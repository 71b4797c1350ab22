package dev.pollard.events;

import org.jspecify.annotations.Nullable;

/** An element gains or loses the focus. */
public final class FocusEvent extends UIEvent {

  /** Makes an event that neither bubbles nor can be canceled. */
  public FocusEvent(String type) {
    this(type, FocusEventInit.DEFAULT);
  }

  /** Makes an event with the given flags and values. */
  public FocusEvent(String type, FocusEventInit init) {
    super(type, init);
    relatedTarget = init.getRelatedTarget();
  }

  /** The other party: where the focus comes from, or where it goes. */
  public @Nullable EventTarget getRelatedTarget() {
    return relatedTarget;
  }
}
