package dev.pollard.html.events;

import dev.pollard.events.Event;

/** Fired at a window as {@code hashchange} when the fragment of its URL has changed. */
public final class HashChangeEvent extends Event {
  private final HashChangeEventInit init;

  /** Makes an event whose members all have their defaults. */
  public HashChangeEvent(String type) {
    this(type, HashChangeEventInit.DEFAULT);
  }

  /** Makes an event with the members of {@code init}. */
  public HashChangeEvent(String type, HashChangeEventInit init) {
    super(type, init);
    this.init = init;
  }

  public String getOldURL() {
    return init.getOldURL();
  }

  public String getNewURL() {
    return init.getNewURL();
  }
}
