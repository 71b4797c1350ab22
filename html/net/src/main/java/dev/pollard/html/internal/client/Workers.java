package dev.pollard.html.internal.client;

import dev.pollard.html.internal.http.ConnectionGroup;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The daemon threads that all clients share. Each ends soon after it has run out of work. */
public final class Workers {
  private static final int IDLE_SECONDS = 2;

  private static final Executor POOL =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          IDLE_SECONDS,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          Workers::newThread);
  private static final ScheduledThreadPoolExecutor TIMER = newTimer();

  private Workers() {}

  static void run(Runnable task) {
    POOL.execute(task);
  }

  /** Runs the task within the group's share of the threads, if there is a group. */
  static void run(@Nullable ConnectionGroup group, Runnable task) {
    if (group == null) {
      run(task);
    } else {
      group.run(POOL, task);
    }
  }

  /** Runs the task after the delay, unless the result is cancelled first. The task may block. */
  public static Future<?> after(Duration delay, Runnable task) {
    return TIMER.schedule(
        () -> run(task), TimeUnit.NANOSECONDS.convert(delay), TimeUnit.NANOSECONDS);
  }

  private static ScheduledThreadPoolExecutor newTimer() {
    ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, Workers::newThread);
    timer.setRemoveOnCancelPolicy(true);
    timer.setKeepAliveTime(IDLE_SECONDS, TimeUnit.SECONDS);
    timer.allowCoreThreadTimeOut(true);
    return timer;
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "pollard-network");
    thread.setDaemon(true);
    return thread;
  }
}
