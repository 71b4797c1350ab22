package dev.pollard.script.binding;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** The one thread that looks at the clock for all running scripts. It ends when there are none. */
final class Watchdog {
  /** Something that runs against a time limit. */
  interface Watched {
    /** Called on the watchdog's thread, with the thread that it runs on. */
    void checkTime(Thread thread);
  }

  private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(20);
  private static final int IDLE_TICKS = 10;
  private static final Map<Watched, Thread> RUNNING = new ConcurrentHashMap<>();
  private static final AtomicBoolean AWAKE = new AtomicBoolean();

  private Watchdog() {}

  static void watch(Watched script) {
    RUNNING.put(script, Thread.currentThread());
    if (!AWAKE.get() && AWAKE.compareAndSet(false, true)) {
      Thread thread = new Thread(null, Watchdog::patrol, "pollard-script-watchdog", 0, false);
      thread.setDaemon(true);
      thread.start();
    }
  }

  static void release(Watched script) {
    RUNNING.remove(script);
  }

  private static void patrol() {
    do {
      for (int idle = 0; idle < IDLE_TICKS; idle = RUNNING.isEmpty() ? idle + 1 : 0) {
        LockSupport.parkNanos(TICK_NANOS);
        RUNNING.forEach(Watchdog::check);
      }
      AWAKE.set(false);
      // A script that started just now saw this thread awake, and relies on it.
    } while (!RUNNING.isEmpty() && AWAKE.compareAndSet(false, true));
  }

  private static void check(Watched script, Thread thread) {
    try {
      script.checkTime(thread);
    } catch (IllegalStateException closedMeanwhile) {
      // The script ended, and its window closed, since it was looked up.
    }
  }
}
