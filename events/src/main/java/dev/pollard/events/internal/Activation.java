package dev.pollard.events.internal;

import dev.pollard.events.Event;

/** What one click on an element does. It may keep state from before the dispatch to after it. */
@FunctionalInterface
public interface Activation {
  /** Runs before any listener: a checkbox flips here. */
  default void beforeDispatch() {}

  /** Runs after the listeners, unless one cancelled the click. */
  void activate(Event click);

  /** Runs in place of {@link #activate} for a cancelled click: the checkbox flips back. */
  default void cancel() {}
}
