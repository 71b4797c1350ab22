package dev.pollard.html.forms;

import dev.pollard.events.Event;

/** Fired at a form once its entries have been collected, so that listeners can change them. */
public final class FormDataEvent extends Event {
  private final FormData formData;

  /** Makes an event. */
  public FormDataEvent(String type, FormDataEventInit init) {
    super(type, init);
    this.formData = init.getFormData();
  }

  /** The entries. Changes made while the event is dispatched are submitted. */
  public FormData getFormData() {
    return formData;
  }
}
