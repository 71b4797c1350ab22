package dev.pollard.events.internal;

import dev.pollard.events.Event;
import dev.pollard.events.EventInit;
import dev.pollard.events.EventTarget;
import dev.pollard.webidl.internal.Global;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the platform may do with events and users may not, such as firing trusted ones. */
public final class Events {
  /** Implemented beside {@link Event}, where its state can be reached. */
  public interface Access {
    boolean dispatch(Event event, EventTarget target, EventTarget shownAs, boolean trusted);

    void setTimeStamp(Event event, double timeStamp);

    void uninitialize(Event event);

    boolean isDispatching(Event event);

    boolean hasListener(EventTarget target, String type);

    void removeAllListeners(EventTarget target);
  }

  public static final EventInit BUBBLES = EventInit.builder().bubbles(true).build();
  public static final EventInit CANCELABLE = EventInit.builder().cancelable(true).build();
  public static final EventInit BUBBLES_CANCELABLE =
      EventInit.builder().bubbles(true).cancelable(true).build();
  public static final EventInit BUBBLES_COMPOSED =
      EventInit.builder().bubbles(true).composed(true).build();

  private static @Nullable Access access;

  private Events() {}

  /** Called once, as {@link Event} is initialized. */
  public static void install(Access implementation) {
    access = implementation;
  }

  private static Access access() {
    if (access == null) {
      try {
        MethodHandles.lookup().ensureInitialized(Event.class);
      } catch (IllegalAccessException e) {
        throw new LinkageError("Event is public", e);
      }
    }
    return Objects.requireNonNull(access);
  }

  /** Makes a plain target whose listeners' exceptions go to the global. */
  public static EventTarget create(Global global) {
    EventTarget target = new EventTarget();
    TargetRules.GLOBAL.set(target, global);
    return target;
  }

  /** Fires a trusted event that neither bubbles nor can be cancelled. */
  public static void fire(EventTarget target, String type) {
    fire(target, new Event(type));
  }

  /** Fires a trusted plain event. False if it was cancelled. */
  public static boolean fire(EventTarget target, String type, EventInit init) {
    return fire(target, new Event(type, init));
  }

  /** Fires a new event as trusted. False if it was cancelled. */
  public static boolean fire(EventTarget target, Event event) {
    return fire(target, event, target);
  }

  /** Fires a trusted event whose {@code target} reads {@code shownAs}, as a window's load does. */
  public static boolean fire(EventTarget target, Event event, EventTarget shownAs) {
    Global global = TargetRules.of(target).global(target);
    if (global != null) {
      stamp(event, global);
    }
    return access().dispatch(event, target, shownAs, true);
  }

  /** Dates a new event by a window's clock. */
  public static void stamp(Event event, Global global) {
    access().setTimeStamp(event, global.now());
  }

  /** Makes the event refuse dispatch until {@code initEvent} is called. */
  public static void uninitialize(Event event) {
    access().uninitialize(event);
  }

  public static boolean isDispatching(Event event) {
    return access().isDispatching(event);
  }

  public static boolean hasListener(EventTarget target, String type) {
    return access().hasListener(target, type);
  }

  public static void removeAllListeners(EventTarget target) {
    access().removeAllListeners(target);
  }
}
