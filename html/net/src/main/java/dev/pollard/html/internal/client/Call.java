package dev.pollard.html.internal.client;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One request on its way through a {@link Client}. A subclass takes the reply. */
public abstract class Call {
  private static final int MOST_RETRIES = 8;

  private final WireRequest request;
  private @Nullable Runnable interruption;
  private boolean cancelled;
  private int retries;

  protected Call(WireRequest request) {
    this.request = request;
  }

  /** The request has left the queue. */
  protected abstract void started();

  /** Reads the reply, on a thread that may block. */
  protected abstract void receive(Reply reply) throws IOException;

  /** The exchange is over, and no longer holds a connection. */
  protected abstract void ended(@Nullable Throwable failure);

  /** Breaks off the exchange. Any thread may call this. */
  protected final void cancel() {
    Runnable steps;
    synchronized (this) {
      cancelled = true;
      steps = interruption;
      interruption = null;
    }
    if (steps != null) {
      steps.run();
    }
  }

  final WireRequest request() {
    return request;
  }

  final synchronized boolean isCancelled() {
    return cancelled;
  }

  /** Sets how to break off what the call is doing now, and does so if it is cancelled already. */
  final void onCancel(Runnable steps) {
    synchronized (this) {
      if (!cancelled) {
        interruption = steps;
        return;
      }
    }
    steps.run();
  }

  /** Keeps a later cancellation away from the connection. False if it is too late for that. */
  final synchronized boolean letGoOfConnection() {
    interruption = null;
    return !cancelled;
  }

  /** Counts another attempt, and says whether it is allowed. */
  final synchronized boolean mayRetry() {
    return !cancelled && ++retries <= MOST_RETRIES;
  }
}
