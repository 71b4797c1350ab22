package dev.pollard.webidl.internal;

/** What code below the {@code html} module needs from a window, without knowing that type. */
public interface Global {
  /**
   * <a href="https://html.spec.whatwg.org/#report-an-exception">Reports an exception</a> that a
   * callback threw and that no caller can catch.
   */
  void reportException(Throwable exception);

  /** Runs the task at the next microtask checkpoint. */
  void queueMicrotask(Runnable task);

  /** Milliseconds since the window's time origin. */
  double now();
}
