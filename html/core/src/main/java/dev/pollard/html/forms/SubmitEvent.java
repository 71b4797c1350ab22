package dev.pollard.html.forms;

import dev.pollard.events.Event;
import dev.pollard.html.elements.HTMLElement;
import org.jspecify.annotations.Nullable;

/** Fired at a form before it is submitted. Cancelling it stops the submission. */
public final class SubmitEvent extends Event {
  private final @Nullable HTMLElement submitter;

  /** Makes an event with no submitter. */
  public SubmitEvent(String type) {
    this(type, SubmitEventInit.DEFAULT);
  }

  /** Makes an event. Dispatching it submits nothing. */
  public SubmitEvent(String type, SubmitEventInit init) {
    super(type, init);
    this.submitter = init.getSubmitter();
  }

  /** The button that submitted the form, or null if none did. */
  public @Nullable HTMLElement getSubmitter() {
    return submitter;
  }
}
