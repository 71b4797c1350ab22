package dev.pollard.events.internal;

import dev.pollard.webidl.internal.PlatformObject;

/**
 * The base of {@code EventTarget}, through which nodes and windows name their {@link TargetRules}.
 */
public abstract class RuledTarget extends PlatformObject {
  protected RuledTarget() {}

  // Users' subclasses inherit this, so its name must not be one that they would choose.
  protected TargetRules targetRules() {
    return TargetRules.PLAIN;
  }
}
