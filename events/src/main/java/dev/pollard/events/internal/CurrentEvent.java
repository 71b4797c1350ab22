package dev.pollard.events.internal;

import dev.pollard.events.Event;
import org.jspecify.annotations.Nullable;

/** Implemented by a {@code Global} that shows the event being handled as {@code window.event}. */
public interface CurrentEvent {
  /** Sets the current event, and returns the one before. */
  @Nullable Event swapCurrentEvent(@Nullable Event event);
}
