package dev.pollard.events;

/** Something to call when an event reaches a target. */
@FunctionalInterface
public interface EventListener {
  /** Handles the event. What this throws goes to the error handler and stops no other listener. */
  void handleEvent(Event event);
}
