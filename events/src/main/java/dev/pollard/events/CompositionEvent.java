package dev.pollard.events;

import org.jspecify.annotations.Nullable;

/** An input method starts, goes on or ends composing text. */
public final class CompositionEvent extends UIEvent {
  private String data;

  /** Makes an event that neither bubbles nor can be canceled. */
  public CompositionEvent(String type) {
    this(type, CompositionEventInit.DEFAULT);
  }

  /** Makes an event with the given flags and values. */
  public CompositionEvent(String type, CompositionEventInit init) {
    super(type, init);
    data = init.getData();
  }

  /** The text composed so far. */
  public String getData() {
    return data;
  }

  /** The old way to set up an event from {@code createEvent}. It does nothing during dispatch. */
  public void initCompositionEvent(
      String type, boolean bubbles, boolean cancelable, @Nullable EventTarget view, String data) {
    if (!isDispatching()) {
      initUIEvent(type, bubbles, cancelable, view, 0);
      this.data = data;
    }
  }
}
