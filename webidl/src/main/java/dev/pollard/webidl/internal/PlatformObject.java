package dev.pollard.webidl.internal;

import org.jspecify.annotations.Nullable;

/**
 * The base of every object that script can see. It costs one field, behind which {@link Slot}s keep
 * what few objects need: listeners, cached views, the script wrapper.
 */
public abstract class PlatformObject {
  Slot.@Nullable Entry slots;

  protected PlatformObject() {}
}
