package dev.pollard.events.internal;

import dev.pollard.events.Event;
import dev.pollard.events.EventListener;
import dev.pollard.webidl.internal.Global;

/**
 * A listener that script made. While it runs, the event is {@code window.event} of its own window.
 */
public record HostedListener(Global global, EventListener listener)
    implements EventListener, Hosted {
  @Override
  public void handleEvent(Event event) {
    listener.handleEvent(event);
  }
}
