package dev.pollard.html.events;

import dev.pollard.events.Event;

/**
 * Fired at a window as {@code pageshow} after a page has loaded, and {@code pagehide} as it goes.
 */
public final class PageTransitionEvent extends Event {
  private final boolean persisted;

  /** Makes an event whose members all have their defaults. */
  public PageTransitionEvent(String type) {
    this(type, PageTransitionEventInit.DEFAULT);
  }

  /** Makes an event with the members of {@code init}. */
  public PageTransitionEvent(String type, PageTransitionEventInit init) {
    super(type, init);
    persisted = init.getPersisted();
  }

  /** Whether the page is kept for going back to it. Pollard keeps none. */
  public boolean getPersisted() {
    return persisted;
  }
}
