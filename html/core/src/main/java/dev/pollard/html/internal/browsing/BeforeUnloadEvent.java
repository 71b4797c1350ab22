package dev.pollard.html.internal.browsing;

import dev.pollard.events.Event;
import dev.pollard.events.internal.Events;

/** Tells a page that it is about to be left. As no user is asked, cancelling it has no effect. */
public final class BeforeUnloadEvent extends Event {
  private String message = "";

  public BeforeUnloadEvent() {
    super("beforeunload", Events.CANCELABLE);
  }

  /** Script's {@code returnValue}, which here is text and not a flag. */
  public String getMessage() {
    return message;
  }

  public void setMessage(String message) {
    this.message = message;
  }
}
