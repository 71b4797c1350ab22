package dev.pollard.events;

import org.jspecify.annotations.Nullable;

/** An event that comes from a user, or stands for one that would. */
public class UIEvent extends Event {
  private @Nullable EventTarget view;
  private int detail;
  private final int which;

  /** Makes an event that neither bubbles nor can be canceled. */
  public UIEvent(String type) {
    this(type, UIEventInit.DEFAULT);
  }

  /** Makes an event with the given flags and values. */
  public UIEvent(String type, UIEventInit init) {
    super(type, init);
    view = init.getView();
    detail = init.getDetail();
    which = init.getWhich();
  }

  /** The window in which the event happened, if it names one. */
  public final @Nullable EventTarget getView() {
    return view;
  }

  /** A number that depends on the type: for a click, how many came in a row. */
  public final int getDetail() {
    return detail;
  }

  /** The old number of the button or key. */
  public int getWhich() {
    return which;
  }

  /** The old way to set up an event from {@code createEvent}. It does nothing during dispatch. */
  public final void initUIEvent(
      String type, boolean bubbles, boolean cancelable, @Nullable EventTarget view, int detail) {
    if (!isDispatching()) {
      initEvent(type, bubbles, cancelable);
      this.view = view;
      this.detail = detail;
    }
  }
}
