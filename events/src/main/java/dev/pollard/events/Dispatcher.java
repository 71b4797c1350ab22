package dev.pollard.events;

import dev.pollard.events.EventPath.Leg;
import dev.pollard.events.Listeners.Registration;
import dev.pollard.events.internal.Activation;
import dev.pollard.events.internal.CurrentEvent;
import dev.pollard.events.internal.ErrorReports;
import dev.pollard.events.internal.Hosted;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.webidl.internal.Global;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** <a href="https://dom.spec.whatwg.org/#concept-event-dispatch">Dispatch</a>. */
final class Dispatcher {
  /** The names that four events also answer to, for listeners written before they had their own. */
  private static final Map<String, String> LEGACY_TYPES =
      Map.of(
          "animationend", "webkitAnimationEnd",
          "animationiteration", "webkitAnimationIteration",
          "animationstart", "webkitAnimationStart",
          "transitionend", "webkitTransitionEnd");

  private Dispatcher() {}

  /** Dispatches at the target, which listeners see as {@code shownAs}. False if cancelled. */
  static boolean dispatch(Event event, EventTarget target, EventTarget shownAs) {
    EventTarget related = EventPath.retarget(event.relatedTarget, target);
    if (target == related && target != event.relatedTarget) {
      // The event is about two nodes that both look like this target from here: nothing happened.
      finish(event, false);
      return !event.canceled;
    }
    event.target = target;
    EventPath path = new EventPath(event, target, shownAs, related);
    Activation activation = event.activates() ? findActivation(event, path) : null;
    event.path = path;
    try {
      if (activation != null) {
        activation.beforeDispatch();
      }
      travel(event, path);
    } finally {
      finish(event, path.endsInShadowTree);
    }
    if (activation != null && event.canceled) {
      activation.cancel();
    } else if (activation != null) {
      activation.activate(event);
    }
    return !event.canceled;
  }

  private static @Nullable Activation findActivation(Event event, EventPath path) {
    for (Leg leg = path.innermost; leg != null; leg = leg.outer) {
      for (int i = leg.start; i < endOfBubbling(event, leg); i++) {
        Activation activation = TargetRules.of(path.stops[i]).activation(path.stops[i]);
        if (activation != null) {
          return activation;
        }
      }
    }
    return null;
  }

  private static void travel(Event event, EventPath path) {
    for (Leg leg = path.outermost; leg != null; leg = leg.inner) {
      enter(event, leg);
      for (int i = leg.end - 1; i >= Math.max(leg.start, path.silentStops); i--) {
        invoke(event, path, leg, i, true);
      }
    }
    for (Leg leg = path.innermost; leg != null; leg = leg.outer) {
      int end = endOfBubbling(event, leg);
      if (end > leg.start) {
        enter(event, leg);
      }
      for (int i = Math.max(leg.start, path.silentStops); i < end; i++) {
        invoke(event, path, leg, i, false);
      }
    }
  }

  /** On the way up, an event that does not bubble visits only its targets. */
  private static int endOfBubbling(Event event, Leg leg) {
    return event.getBubbles() ? leg.end : leg.startsAtTarget ? leg.start + 1 : leg.start;
  }

  private static void enter(Event event, Leg leg) {
    event.target = leg.target;
    event.relatedTarget = leg.relatedTarget;
  }

  private static void finish(Event event, boolean clearTargets) {
    event.phase = Event.NONE;
    event.currentTarget = null;
    event.path = null;
    event.stopped = false;
    event.stoppedImmediately = false;
    if (clearTargets) {
      event.target = null;
      event.relatedTarget = null;
    }
  }

  /** <a href="https://dom.spec.whatwg.org/#concept-event-listener-invoke">Invoke</a>. */
  private static void invoke(Event event, EventPath path, Leg leg, int index, boolean capturing) {
    EventTarget target = path.stops[index];
    Registration[] listeners = Listeners.of(target);
    if (event.stopped || listeners.length == 0) {
      return;
    }
    event.currentTarget = target;
    event.phase =
        leg.isAtTarget(index)
            ? Event.AT_TARGET
            : capturing ? Event.CAPTURING_PHASE : Event.BUBBLING_PHASE;
    if (!runListeners(event, target, leg, listeners, capturing) && event.trusted) {
      String type = event.type;
      String legacyType = LEGACY_TYPES.get(type);
      if (legacyType != null) {
        event.type = legacyType;
        runListeners(event, target, leg, listeners, capturing);
        event.type = type;
      }
    }
  }

  /** Returns whether any listener was for the event's type. */
  private static boolean runListeners(
      Event event, EventTarget target, Leg leg, Registration[] listeners, boolean capturing) {
    boolean found = false;
    for (Registration listener : listeners) {
      if (listener.removed || !listener.type.equals(event.type)) {
        continue;
      }
      found = true;
      if (listener.capture == capturing && !event.stoppedImmediately) {
        call(listener, event, target, leg);
      }
    }
    return found;
  }

  private static void call(Registration listener, Event event, EventTarget target, Leg leg) {
    // The listener may add others, anywhere.
    Objects.requireNonNull(event.path).silentStops = 0;
    if (listener.once) {
      Listeners.remove(target, listener);
    }
    Global own = listener.callback instanceof Hosted hosted ? hosted.global() : null;
    Global global = own != null ? own : TargetRules.of(target).global(target);
    CurrentEvent window =
        !leg.inShadowTree && global instanceof CurrentEvent holder ? holder : null;
    if (window != null) {
      window.enterListener(event);
    }
    event.inPassiveListener = listener.passive;
    try {
      listener.callback.handleEvent(event);
    } catch (Exception | AssertionError e) {
      ErrorReports.report(target, e);
    } finally {
      event.inPassiveListener = false;
      if (window != null) {
        window.exitListener();
      }
    }
  }
}
