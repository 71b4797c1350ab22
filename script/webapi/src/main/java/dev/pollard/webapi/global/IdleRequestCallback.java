package dev.pollard.webapi.global;

/** What {@code requestIdleCallback} takes. */
@FunctionalInterface
public interface IdleRequestCallback {
  void call(IdleDeadline deadline);
}
