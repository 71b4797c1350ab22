package dev.pollard.events.internal;

import dev.pollard.events.Event;

/** Implemented by a {@code Global} that shows the event being handled as {@code window.event}. */
public interface CurrentEvent {
  /** A listener is about to be called. */
  void enterListener(Event event);

  /** It has returned or thrown. */
  void exitListener();
}
