package dev.pollard.events;

import dev.pollard.events.internal.Events;

/** Gives {@link Events} the state that this package keeps from users. */
final class EventInternals implements Events.Access {
  @Override
  public boolean dispatch(Event event, EventTarget target, EventTarget shownAs, boolean trusted) {
    event.trusted = trusted;
    return Dispatcher.dispatch(event, target, shownAs);
  }

  @Override
  public void setTimeStamp(Event event, double timeStamp) {
    event.timeStamp = timeStamp;
  }

  @Override
  public void uninitialize(Event event) {
    event.initialized = false;
  }

  @Override
  public boolean isDispatching(Event event) {
    return event.isDispatching();
  }

  @Override
  public boolean hasListener(EventTarget target, String type) {
    return Listeners.has(target, type);
  }

  @Override
  public void removeAllListeners(EventTarget target) {
    Listeners.removeAll(target);
  }
}
