package dev.pollard.html.events;

import dev.pollard.events.Event;
import org.jspecify.annotations.Nullable;

/** Fired at a window as {@code popstate} when it moves to another history entry of its page. */
public final class PopStateEvent extends Event {
  private final PopStateEventInit init;

  /** Makes an event whose members all have their defaults. */
  public PopStateEvent(String type) {
    this(type, PopStateEventInit.DEFAULT);
  }

  /** Makes an event with the members of {@code init}. */
  public PopStateEvent(String type, PopStateEventInit init) {
    super(type, init);
    this.init = init;
  }

  /** What was given to {@code pushState} or {@code replaceState} for the entry, or null. */
  public @Nullable Object getState() {
    return init.getState();
  }

  public boolean getHasUAVisualTransition() {
    return init.getHasUAVisualTransition();
  }
}
