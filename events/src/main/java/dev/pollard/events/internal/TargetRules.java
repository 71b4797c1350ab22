package dev.pollard.events.internal;

import dev.pollard.events.EventTarget;
import dev.pollard.webidl.internal.Global;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;
import org.jspecify.annotations.Nullable;

/** What dispatch asks about a kind of target. The defaults describe one that is in no tree. */
public interface TargetRules {
  TargetRules PLAIN = new TargetRules() {};

  /** The window of a target that is not a node. Set it on targets that belong to one. */
  SparseField<PlatformObject, Global> GLOBAL = new SparseField<>();

  static TargetRules of(RuledTarget target) {
    return target.targetRules();
  }

  /** The window that hears of exceptions from the target's listeners. */
  default @Nullable Global global(EventTarget target) {
    return GLOBAL.get(target);
  }

  /** The target whose error handler serves this one too. */
  default EventTarget owner(EventTarget target) {
    return target;
  }

  /** Whether touch and wheel listeners on the target are passive unless they say otherwise. */
  default boolean scrollsViewport(EventTarget target) {
    return false;
  }

  /** Lets the target start to watch for something that it reports only to listeners. */
  default void listenerAdded(EventTarget target, String type) {}

  /** What a click on the target does, or null if nothing. Asked once per click. */
  default @Nullable Activation activation(EventTarget target) {
    return null;
  }

  default boolean isShadowRoot(EventTarget target) {
    return false;
  }

  default boolean isInShadowTree(EventTarget target) {
    return false;
  }

  /** Whether the target's root is a closed shadow root. */
  default boolean isInClosedTree(EventTarget target) {
    return false;
  }

  /**
   * The event parent if it is the same for all events, is in the target's tree and has these rules.
   * Null means only that it must be asked for the long way.
   */
  default @Nullable EventTarget plainParent(EventTarget target) {
    return null;
  }

  /** Whether the target's event parent is its slot or its host. */
  default boolean leavesTree(EventTarget target, EventTarget eventParent) {
    return false;
  }

  /** <a href="https://dom.spec.whatwg.org/#retarget">What the target looks like</a> from there. */
  default EventTarget retarget(EventTarget target, EventTarget viewpoint) {
    return target;
  }
}
