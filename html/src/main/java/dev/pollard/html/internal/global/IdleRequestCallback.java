package dev.pollard.html.internal.global;

/** What {@code requestIdleCallback} takes. */
@FunctionalInterface
public interface IdleRequestCallback {
  void call(IdleDeadline deadline);
}
