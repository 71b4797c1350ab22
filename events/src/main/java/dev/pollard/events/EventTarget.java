package dev.pollard.events;

import dev.pollard.events.internal.ErrorReports;
import dev.pollard.events.internal.RuledTarget;
import dev.pollard.webidl.DOMException;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Something that events can be dispatched to. Use it as it is or extend it; a subclass that
 * overrides {@link #getEventParent} gets capturing and bubbling through its own hierarchy.
 *
 * @see <a href="https://dom.spec.whatwg.org/#interface-eventtarget">DOM Standard</a>
 */
public class EventTarget extends RuledTarget {
  private static final AddEventListenerOptions CAPTURE =
      AddEventListenerOptions.builder().capture(true).build();

  /** Makes a target that has no listeners and no parent. */
  public EventTarget() {}

  /** Adds a listener for the target and bubble phases. Adding it again does nothing. */
  public final void addEventListener(String type, @Nullable EventListener listener) {
    addEventListener(type, listener, AddEventListenerOptions.DEFAULT);
  }

  /** Adds a listener, for the way down to the target if {@code capture} is true. */
  public final void addEventListener(
      String type, @Nullable EventListener listener, boolean capture) {
    addEventListener(type, listener, capture ? CAPTURE : AddEventListenerOptions.DEFAULT);
  }

  /** Adds a listener with options. */
  public final void addEventListener(
      String type, @Nullable EventListener listener, AddEventListenerOptions options) {
    if (listener != null) {
      Listeners.add(this, Objects.requireNonNull(type, "type"), listener, options);
    }
  }

  /** Removes a listener that was added without {@code capture}. Pass the same object. */
  public final void removeEventListener(String type, @Nullable EventListener listener) {
    removeEventListener(type, listener, false);
  }

  /** Removes a listener that was added with the same {@code capture}. */
  public final void removeEventListener(
      String type, @Nullable EventListener listener, boolean capture) {
    if (listener != null) {
      Listeners.remove(this, type, listener, capture);
    }
  }

  /** Removes a listener that was added with the same {@code capture} option. */
  public final void removeEventListener(
      String type, @Nullable EventListener listener, EventListenerOptions options) {
    removeEventListener(type, listener, options.getCapture());
  }

  /**
   * Runs the listeners along the event's path, then the default action if there is one.
   *
   * @return false if a listener cancelled the event
   * @throws DOMException {@code InvalidStateError} if the event is being dispatched already, or
   *     came from {@code createEvent} and was not initialized
   */
  public final boolean dispatchEvent(Event event) {
    if (event.isDispatching() || !event.initialized) {
      String state = event.initialized ? "is being dispatched already" : "was not initialized";
      throw new DOMException("dispatchEvent: the event " + state, DOMException.INVALID_STATE_ERROR);
    }
    event.trusted = false;
    return Dispatcher.dispatch(event, this, this);
  }

  /**
   * Says where exceptions from this target's listeners go. A document's handler serves all its
   * nodes. Without one they go to the window, if there is one, or else to the thread's uncaught
   * exception handler, which prints them unless it was replaced.
   */
  public final void setErrorHandler(@Nullable Consumer<? super Throwable> handler) {
    ErrorReports.setHandler(this, handler);
  }

  /** The next target on the event's path, or null if this is the last. */
  protected @Nullable EventTarget getEventParent(Event event) {
    return null;
  }
}
