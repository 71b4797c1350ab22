package dev.pollard.events;

import dev.pollard.events.internal.TargetRules;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The targets that one dispatch visits, fixed before the first listener runs. */
final class EventPath {
  /** One stop, with what the event looks like from there. */
  static final class Stop {
    final EventTarget currentTarget;
    final EventTarget target;
    final @Nullable EventTarget relatedTarget;
    final boolean atTarget;
    final boolean inShadowTree;
    final @Nullable Stop inner;
    @Nullable Stop outer;
    private boolean entersClosedTree;
    private boolean leavesClosedTree;

    private Stop(
        EventTarget currentTarget,
        EventTarget target,
        @Nullable EventTarget relatedTarget,
        boolean atTarget,
        @Nullable Stop inner) {
      this.currentTarget = currentTarget;
      this.target = target;
      this.relatedTarget = relatedTarget;
      this.atTarget = atTarget;
      this.inShadowTree = TargetRules.of(currentTarget).isInShadowTree(currentTarget);
      this.inner = inner;
    }
  }

  final Stop innermost;
  Stop outermost;

  /** Whether the event's targets would show the inside of a shadow tree after dispatch. */
  final boolean endsInShadowTree;

  /**
   * Follows the parents from {@code start}. The standard asks at every step whether the target's
   * root contains the parent; counting the slots entered gives the same answer without a walk.
   */
  EventPath(
      Event event, EventTarget start, EventTarget shownAs, @Nullable EventTarget firstRelated) {
    innermost = new Stop(start, shownAs, firstRelated, true, null);
    outermost = innermost;
    Stop lastAtTarget = innermost;
    int slotsEntered = 0;
    EventTarget child = start;
    for (EventTarget parent; (parent = child.getEventParent(event)) != null; child = parent) {
      TargetRules rules = TargetRules.of(child);
      boolean leaves = rules.isShadowRoot(child);
      boolean enters = !leaves && rules.isSlotted(child, parent);
      boolean atTarget = leaves && slotsEntered == 0;
      EventTarget related =
          leaves || enters ? retarget(event.relatedTarget, parent) : outermost.relatedTarget;
      outermost.leavesClosedTree = leaves && rules.isInClosedTree(child);
      if (atTarget && parent == related) {
        break;
      }
      slotsEntered += enters ? 1 : leaves && !atTarget ? -1 : 0;
      Stop stop =
          new Stop(parent, atTarget ? parent : outermost.target, related, atTarget, outermost);
      stop.entersClosedTree = enters && rules.isInClosedTree(parent);
      outermost.outer = stop;
      outermost = stop;
      lastAtTarget = atTarget ? stop : lastAtTarget;
    }
    endsInShadowTree = lastAtTarget.inShadowTree || isInShadowTree(lastAtTarget.relatedTarget);
  }

  static @Nullable EventTarget retarget(@Nullable EventTarget target, EventTarget viewpoint) {
    return target == null ? null : TargetRules.of(target).retarget(target, viewpoint);
  }

  static boolean isInShadowTree(@Nullable EventTarget target) {
    return target != null && TargetRules.of(target).isInShadowTree(target);
  }

  /** <a href="https://dom.spec.whatwg.org/#dom-event-composedpath">The composed path</a>. */
  List<EventTarget> visibleFrom(EventTarget viewpoint) {
    Stop here = innermost;
    while (here.currentTarget != viewpoint && here.outer != null) {
      here = here.outer;
    }
    Deque<EventTarget> visible = new ArrayDeque<>(List.of(viewpoint));
    // The count of closed trees entered on the way from the viewpoint and not yet left.
    int hidden = 0;
    for (Stop stop = here.inner; stop != null; stop = stop.inner) {
      hidden += stop.leavesClosedTree ? 1 : 0;
      if (hidden == 0) {
        visible.addFirst(stop.currentTarget);
      }
      hidden -= stop.entersClosedTree && hidden > 0 ? 1 : 0;
    }
    hidden = 0;
    for (Stop stop = here.outer; stop != null; stop = stop.outer) {
      hidden += stop.entersClosedTree ? 1 : 0;
      if (hidden == 0) {
        visible.addLast(stop.currentTarget);
      }
      hidden -= stop.leavesClosedTree && hidden > 0 ? 1 : 0;
    }
    return List.copyOf(visible);
  }
}
