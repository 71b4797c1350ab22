package dev.pollard.events;

import dev.pollard.events.internal.AbortSteps;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.webidl.internal.SparseField;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A target's listeners. A change replaces the array, so a dispatch in progress keeps the listeners
 * that it started with at no cost.
 */
final class Listeners {
  /** One added listener. */
  static final class Registration {
    final String type;
    final EventListener callback;
    final boolean capture;
    final boolean passive;
    final boolean once;
    boolean removed;
    private @Nullable Runnable leaveSignal;

    private Registration(
        String type, EventListener callback, AddEventListenerOptions options, boolean passive) {
      // Most events have a literal for their type, which is then the same object.
      this.type = type.intern();
      this.callback = callback;
      this.capture = options.getCapture();
      this.once = options.getOnce();
      this.passive = passive;
    }

    private void retire() {
      removed = true;
      if (leaveSignal != null) {
        leaveSignal.run();
      }
    }
  }

  private static final SparseField<EventTarget, Registration[]> OF_EVENT_TARGET =
      new SparseField<>();
  private static final Registration[] NONE = {};
  private static final Set<String> SCROLLING =
      Set.of("touchstart", "touchmove", "wheel", "mousewheel");

  private Listeners() {}

  static Registration[] of(EventTarget target) {
    Registration[] all = OF_EVENT_TARGET.get(target);
    return all == null ? NONE : all;
  }

  static void add(
      EventTarget target, String type, EventListener callback, AddEventListenerOptions options) {
    AbortSignal signal = options.getSignal();
    if ((signal != null && signal.getAborted())
        || find(target, type, callback, options.getCapture()) != null) {
      return;
    }
    Boolean asked = options.getPassive();
    boolean passive =
        asked != null
            ? asked
            : SCROLLING.contains(type) && TargetRules.of(target).scrollsViewport(target);
    Registration[] old = of(target);
    Registration[] all = Arrays.copyOf(old, old.length + 1);
    Registration added = new Registration(type, callback, options, passive);
    all[old.length] = added;
    OF_EVENT_TARGET.set(target, all);
    if (signal != null) {
      added.leaveSignal = AbortSteps.add(signal, () -> remove(target, added));
    }
    TargetRules.of(target).listenerAdded(target, type);
  }

  static void remove(EventTarget target, String type, EventListener callback, boolean capture) {
    Registration found = find(target, type, callback, capture);
    if (found != null) {
      remove(target, found);
    }
  }

  static void remove(EventTarget target, Registration registration) {
    registration.retire();
    Registration[] rest =
        Arrays.stream(of(target)).filter(r -> !r.removed).toArray(Registration[]::new);
    OF_EVENT_TARGET.set(target, rest.length == 0 ? null : rest);
  }

  static void removeAll(EventTarget target) {
    for (Registration registration : of(target)) {
      registration.retire();
    }
    OF_EVENT_TARGET.set(target, null);
  }

  static boolean has(EventTarget target, String type) {
    for (Registration registration : of(target)) {
      if (registration.type.equals(type)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Registration find(
      EventTarget target, String type, EventListener callback, boolean capture) {
    for (Registration r : of(target)) {
      if (r.capture == capture && r.type.equals(type) && r.callback.equals(callback)) {
        return r;
      }
    }
    return null;
  }
}
