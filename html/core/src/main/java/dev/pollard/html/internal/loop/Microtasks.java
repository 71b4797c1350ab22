package dev.pollard.html.internal.loop;

import dev.pollard.html.internal.engine.Agent;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * The microtask queue of an event loop. Once a script engine has started, its queue is used, as
 * these tasks must run in order with promise reactions.
 */
public final class Microtasks {
  private final ArrayDeque<Runnable> queue = new ArrayDeque<>();
  private @Nullable Agent agent;
  private boolean inCheckpoint;

  Microtasks() {}

  /** Hands what is queued, now and later, to the engine. */
  public void handOverTo(Agent agent) {
    this.agent = agent;
    queue.forEach(agent::queueMicrotask);
    queue.clear();
  }

  public void queue(TaskOwner owner, Runnable steps) {
    Runnable task = () -> owner.runAndReport(steps);
    if (agent == null) {
      queue.add(task);
    } else {
      agent.queueMicrotask(task);
    }
  }

  /**
   * <a href="https://html.spec.whatwg.org/#perform-a-microtask-checkpoint">Performs a microtask
   * checkpoint</a>, unless a script or another checkpoint is running.
   */
  public void checkpoint() {
    if (inCheckpoint) {
      return;
    }
    inCheckpoint = true;
    try {
      for (Runnable task = queue.poll(); task != null; task = queue.poll()) {
        task.run();
      }
      if (agent != null) {
        agent.performMicrotaskCheckpoint();
      }
    } finally {
      inCheckpoint = false;
    }
  }

  /** Forgets the engine, which has been closed, and what is queued. */
  public void clear() {
    agent = null;
    queue.clear();
  }

  boolean isBlocked() {
    return inCheckpoint || (agent != null && agent.isRunningScript());
  }
}
