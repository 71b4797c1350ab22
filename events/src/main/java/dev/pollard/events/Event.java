package dev.pollard.events;

import dev.pollard.events.internal.Events;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Something that happened, on its way to the listeners of a target and of that target's ancestors.
 *
 * @see <a href="https://dom.spec.whatwg.org/#interface-event">DOM Standard</a>
 */
public class Event extends PlatformObject {
  /** The phase of an event that is not being dispatched. */
  public static final int NONE = 0;

  /** The phase on the way down to the target. */
  public static final int CAPTURING_PHASE = 1;

  /** The phase at the target. */
  public static final int AT_TARGET = 2;

  /** The phase on the way back up. */
  public static final int BUBBLING_PHASE = 3;

  private static final long TIME_ORIGIN = System.nanoTime();

  static {
    Events.install(new EventInternals());
  }

  private boolean bubbles;
  private boolean cancelable;
  private final boolean composed;

  String type;
  double timeStamp = (System.nanoTime() - TIME_ORIGIN) / 1e6;
  @Nullable EventTarget target;
  @Nullable EventTarget relatedTarget;
  @Nullable EventTarget currentTarget;

  /** Not null exactly while the event is being dispatched. */
  @Nullable EventPath path;

  int phase = NONE;
  boolean initialized = true;
  boolean trusted;
  boolean canceled;
  boolean stopped;
  boolean stoppedImmediately;
  boolean inPassiveListener;

  /** Makes an event that does not bubble and cannot be cancelled. */
  public Event(String type) {
    this(type, EventInit.DEFAULT);
  }

  /** Makes an event that travels as {@code init} says. */
  public Event(String type, EventInit init) {
    this.type = Objects.requireNonNull(type, "type");
    this.bubbles = init.getBubbles();
    this.cancelable = init.getCancelable();
    this.composed = init.getComposed();
  }

  /** The name that listeners are added under, such as {@code "click"}. */
  public final String getType() {
    return type;
  }

  /** Where the event was dispatched, or the host if that is in a shadow tree hidden from here. */
  public final @Nullable EventTarget getTarget() {
    return target;
  }

  /** The target whose listener is running, or null outside dispatch. */
  public final @Nullable EventTarget getCurrentTarget() {
    return currentTarget;
  }

  /** The targets that the event visits, innermost first, less those in closed shadow trees. */
  public final List<EventTarget> composedPath() {
    return path == null || currentTarget == null ? List.of() : path.visibleFrom(currentTarget);
  }

  /** One of this class's constants. */
  public final int getEventPhase() {
    return phase;
  }

  public final boolean getBubbles() {
    return bubbles;
  }

  public final boolean getCancelable() {
    return cancelable;
  }

  public final boolean getComposed() {
    return composed;
  }

  /** Whether Pollard fired the event, rather than a call of {@code dispatchEvent}. */
  public final boolean isTrusted() {
    return trusted;
  }

  /** When the event was made, in milliseconds. Only differences have a meaning. */
  public final double getTimeStamp() {
    return timeStamp;
  }

  /** Keeps the event from further targets. The current target's other listeners still run. */
  public final void stopPropagation() {
    stopped = true;
  }

  /** Keeps the event from every further listener. */
  public final void stopImmediatePropagation() {
    stopped = true;
    stoppedImmediately = true;
  }

  /** Calls off the event's default action, if it is cancelable and the listener is not passive. */
  public final void preventDefault() {
    canceled |= cancelable && !inPassiveListener;
  }

  public final boolean getDefaultPrevented() {
    return canceled;
  }

  /** Whether propagation was stopped. */
  public final boolean getCancelBubble() {
    return stopped;
  }

  /** With true, an older way to say {@link #stopPropagation}. */
  public final void setCancelBubble(boolean cancel) {
    stopped |= cancel;
  }

  /** The opposite of {@link #getDefaultPrevented}. */
  public final boolean getReturnValue() {
    return !canceled;
  }

  /** With false, an older way to say {@link #preventDefault}. */
  public final void setReturnValue(boolean value) {
    if (!value) {
      preventDefault();
    }
  }

  /** Readies an event from {@code createEvent}. It does nothing during dispatch. */
  public final void initEvent(String type, boolean bubbles, boolean cancelable) {
    if (isDispatching()) {
      return;
    }
    this.type = Objects.requireNonNull(type, "type");
    this.bubbles = bubbles;
    this.cancelable = cancelable;
    initialized = true;
    trusted = false;
    canceled = false;
    stopped = false;
    stoppedImmediately = false;
    target = null;
  }

  final boolean isDispatching() {
    return path != null;
  }

  /** Whether dispatching this event runs its target's activation behaviour. */
  boolean activates() {
    return false;
  }

  @Override
  public String toString() {
    return getClass().getSimpleName() + "[" + type + "]";
  }
}
