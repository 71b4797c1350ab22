package dev.pollard.html.internal.http;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The requests that share limits on connections and threads: those of a window and its frames. A
 * page can name any number of hosts, so a limit for each origin would not bound its threads.
 */
public final class ConnectionGroup {
  private static final int MOST_THREADS = 64;

  private final Queue<Runnable> waiting = new ArrayDeque<>();
  private int threads;

  /** Runs work that may block on a thread of the pool, or later if the group has its share. */
  public synchronized void run(Executor pool, Runnable work) {
    if (threads < MOST_THREADS) {
      pool.execute(() -> runAll(work));
      threads++;
    } else {
      waiting.add(work);
    }
  }

  private void runAll(Runnable first) {
    for (Runnable work = first; work != null; work = takeOrRetire()) {
      try {
        work.run();
      } catch (RuntimeException | Error e) {
        // The work that waits still needs this thread.
        Thread.currentThread()
            .getUncaughtExceptionHandler()
            .uncaughtException(Thread.currentThread(), e);
      }
    }
  }

  private synchronized @Nullable Runnable takeOrRetire() {
    if (waiting.isEmpty()) {
      threads--;
    }
    return waiting.poll();
  }
}
