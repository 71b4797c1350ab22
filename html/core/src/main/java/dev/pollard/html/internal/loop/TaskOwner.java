package dev.pollard.html.internal.loop;

/** The page that a task works for. Its tasks end with it. */
public interface TaskOwner {
  EventLoop loop();

  /** False for good once the page has been left or closed. */
  boolean isActive();

  /** Takes an exception that one of its tasks threw. */
  void reportException(Throwable exception);

  /** Runs steps that have no caller to throw to. */
  default void runAndReport(Runnable steps) {
    try {
      steps.run();
    } catch (RuntimeException e) {
      reportException(e);
    }
  }
}
