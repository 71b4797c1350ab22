package dev.pollard.events.internal;

import dev.pollard.webidl.internal.Global;
import org.jspecify.annotations.Nullable;

/** A listener whose code may come from another window than its target's. */
public interface Hosted {
  /** The window whose {@code window.event} is set while it runs; null for the target's. */
  @Nullable Global global();
}
