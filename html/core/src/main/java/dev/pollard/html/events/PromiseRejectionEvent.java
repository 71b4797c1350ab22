package dev.pollard.html.events;

import dev.pollard.events.Event;
import dev.pollard.html.scripting.ScriptValue;
import org.jspecify.annotations.Nullable;

/**
 * Fired at a window as {@code unhandledrejection} when a promise is rejected with no handler, and
 * as {@code rejectionhandled} if it gets one later.
 */
public final class PromiseRejectionEvent extends Event {
  private final PromiseRejectionEventInit init;

  /** Makes an event with the members of {@code init}. */
  public PromiseRejectionEvent(String type, PromiseRejectionEventInit init) {
    super(type, init);
    this.init = init;
  }

  /** The promise, as a {@link ScriptValue}. */
  public Object getPromise() {
    return init.getPromise();
  }

  /** What the promise was rejected with. */
  public @Nullable Object getReason() {
    return init.getReason();
  }
}
