package dev.pollard.events;

import org.jspecify.annotations.Nullable;

/** An event that carries a value of the program's own. */
public final class CustomEvent extends Event {
  private @Nullable Object detail;

  /** Makes an event that neither bubbles nor can be canceled. */
  public CustomEvent(String type) {
    this(type, CustomEventInit.DEFAULT);
  }

  /** Makes an event with the given flags and values. */
  public CustomEvent(String type, CustomEventInit init) {
    super(type, init);
    detail = init.getDetail();
  }

  /** The value that the event was made with. */
  public @Nullable Object getDetail() {
    return detail;
  }

  /** The old way to set up an event from {@code createEvent}. It does nothing during dispatch. */
  public void initCustomEvent(
      String type, boolean bubbles, boolean cancelable, @Nullable Object detail) {
    if (!isDispatching()) {
      initEvent(type, bubbles, cancelable);
      this.detail = detail;
    }
  }
}
