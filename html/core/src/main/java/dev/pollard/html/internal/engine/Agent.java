package dev.pollard.html.internal.engine;

import org.jspecify.annotations.Nullable;

/**
 * An <a href="https://tc39.es/ecma262/#sec-agents">agent</a>: the realms of one event loop, which
 * share objects, a call stack and a microtask queue. One thread at a time may use it.
 */
public interface Agent extends AutoCloseable {
  /** Makes the realm of a window. */
  Realm newRealm(RealmHost host);

  /** Queues a task in order with promise reactions. The task must report its own exceptions. */
  void queueMicrotask(Runnable task);

  /** Runs all microtasks, unless a script or a checkpoint is running. Cheap if there are none. */
  void performMicrotaskCheckpoint();

  /**
   * Runs the steps once, when the next checkpoint has run out of microtasks. They run no script.
   */
  void afterMicrotasks(Runnable steps);

  /**
   * Throws if the running script has gone past a limit. Long loops in Java call this now and then.
   */
  void checkLimits();

  /** Whether any script is on the stack. */
  boolean isRunningScript();

  /** The window of the innermost script or callback that Java started, if one is running. */
  @Nullable RealmHost entry();

  /** The window whose script made the current call into Java, if any did. Walks the stack. */
  @Nullable RealmHost incumbent();

  /** The window of the script or callback that an exception came out of, or null. */
  @Nullable RealmHost originOf(Throwable exception);

  /** Brackets every {@code [CEReactions]} member from now on. */
  void setElementReactions(ElementReactions reactions);

  /** Frees every realm. While script is running, this takes effect when it returns. */
  @Override
  void close();
}
