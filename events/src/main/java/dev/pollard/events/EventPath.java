package dev.pollard.events;

import dev.pollard.events.internal.TargetRules;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The targets that one dispatch visits, innermost first, fixed before the first listener runs. */
final class EventPath {
  /** A run of targets in one tree, from all of which the event looks the same. */
  static final class Leg {
    final EventTarget target;
    final @Nullable EventTarget relatedTarget;

    /** Whether the leg's first stop is the target, as seen from there. */
    final boolean startsAtTarget;

    final boolean inShadowTree;
    final @Nullable Leg inner;
    final int start;
    int end;
    @Nullable Leg outer;

    private boolean entersClosedTree;
    private boolean leavesClosedTree;

    private Leg(
        EventTarget target,
        @Nullable EventTarget relatedTarget,
        boolean startsAtTarget,
        boolean inShadowTree,
        @Nullable Leg inner) {
      this.target = target;
      this.relatedTarget = relatedTarget;
      this.startsAtTarget = startsAtTarget;
      this.inShadowTree = inShadowTree;
      this.inner = inner;
      this.start = inner == null ? 0 : inner.end;
      this.end = start;
    }

    boolean isAtTarget(int index) {
      return startsAtTarget && index == start;
    }
  }

  final Leg innermost;
  Leg outermost;
  EventTarget[] stops = new EventTarget[24];

  /** Whether the event's targets would show the inside of a shadow tree after dispatch. */
  final boolean endsInShadowTree;

  /** How many of the first stops are known to have no listeners. Running any makes it 0. */
  int silentStops;

  private @Nullable EventTarget beyondLeg;

  /**
   * Follows the parents from {@code start}. The standard asks at every step whether the target's
   * root contains the parent; counting the slots entered gives the same answer without a walk.
   */
  EventPath(
      Event event, EventTarget start, EventTarget shownAs, @Nullable EventTarget firstRelated) {
    innermost = new Leg(shownAs, firstRelated, true, isInShadowTree(start), null);
    Leg leg = innermost;
    Leg lastAtTarget = innermost;
    int slotsEntered = 0;
    for (EventTarget last = start, next; ; last = next) {
      last = follow(event, last, leg);
      next = beyondLeg;
      if (next == null) {
        break;
      }
      TargetRules rules = TargetRules.of(last);
      boolean leaves = rules.isShadowRoot(last);
      boolean atTarget = leaves && slotsEntered == 0;
      EventTarget related = retarget(event.relatedTarget, next);
      leg.leavesClosedTree = leaves && rules.isInClosedTree(last);
      if (atTarget && next == related) {
        break;
      }
      slotsEntered += !leaves ? 1 : atTarget ? 0 : -1;
      leg.outer =
          new Leg(atTarget ? next : leg.target, related, atTarget, isInShadowTree(next), leg);
      leg = leg.outer;
      leg.entersClosedTree = !leaves && rules.isInClosedTree(next);
      lastAtTarget = atTarget ? leg : lastAtTarget;
    }
    outermost = leg;
    endsInShadowTree = lastAtTarget.inShadowTree || isInShadowTree(lastAtTarget.relatedTarget);
  }

  /** Adds the leg's stops, returns the last, and leaves its parent in {@link #beyondLeg}. */
  private EventTarget follow(Event event, EventTarget first, Leg leg) {
    TargetRules rules = TargetRules.of(first);
    int end = leg.start;
    EventTarget stop = first;
    while (true) {
      if (end == stops.length) {
        stops = Arrays.copyOf(stops, end * 2);
      }
      if (silentStops == end && Listeners.of(stop).length == 0) {
        silentStops++;
      }
      stops[end++] = stop;
      EventTarget next = rules.plainParent(stop);
      if (next == null) {
        next = stop.getEventParent(event);
        if (next == null || rules.leavesTree(stop, next)) {
          beyondLeg = next;
          leg.end = end;
          return stop;
        }
        rules = TargetRules.of(next);
      }
      stop = next;
    }
  }

  static @Nullable EventTarget retarget(@Nullable EventTarget target, EventTarget viewpoint) {
    return target == null ? null : TargetRules.of(target).retarget(target, viewpoint);
  }

  private static boolean isInShadowTree(@Nullable EventTarget target) {
    return target != null && TargetRules.of(target).isInShadowTree(target);
  }

  /** <a href="https://dom.spec.whatwg.org/#dom-event-composedpath">The composed path</a>. */
  List<EventTarget> visibleFrom(EventTarget viewpoint) {
    Leg here = innermost;
    while (!stopsOf(here).contains(viewpoint) && here.outer != null) {
      here = here.outer;
    }
    Deque<Leg> visible = new ArrayDeque<>(List.of(here));
    // The count of closed trees entered on the way from the viewpoint and not yet left.
    int hidden = 0;
    for (Leg leg = here.inner; leg != null; leg = leg.inner) {
      hidden += leg.leavesClosedTree ? 1 : 0;
      if (hidden == 0) {
        visible.addFirst(leg);
      }
      hidden -= leg.entersClosedTree && hidden > 0 ? 1 : 0;
    }
    hidden = 0;
    for (Leg leg = here.outer; leg != null; leg = leg.outer) {
      hidden += leg.entersClosedTree ? 1 : 0;
      if (hidden == 0) {
        visible.addLast(leg);
      }
      hidden -= leg.leavesClosedTree && hidden > 0 ? 1 : 0;
    }
    return visible.stream().flatMap(leg -> stopsOf(leg).stream()).toList();
  }

  private List<EventTarget> stopsOf(Leg leg) {
    return Arrays.asList(stops).subList(leg.start, leg.end);
  }
}
