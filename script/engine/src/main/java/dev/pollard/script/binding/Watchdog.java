package dev.pollard.script.binding;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** The one thread that looks at the clock for all running scripts. It ends when there are none. */
final class Watchdog {
  private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(20);
  private static final int IDLE_TICKS = 10;
  private static final Set<TimeLimit> WATCHED = ConcurrentHashMap.newKeySet();
  private static final AtomicBoolean AWAKE = new AtomicBoolean();

  /** Whether a script has come to be watched since the last tick, however briefly it ran. */
  private static volatile boolean busy;

  private Watchdog() {}

  static void watch(TimeLimit script) {
    WATCHED.add(script);
    busy = true;
    if (!AWAKE.get() && AWAKE.compareAndSet(false, true)) {
      Thread thread = new Thread(null, Watchdog::patrol, "pollard-script-watchdog", 0, false);
      thread.setDaemon(true);
      thread.start();
    }
  }

  static void release(TimeLimit script) {
    WATCHED.remove(script);
  }

  private static void patrol() {
    do {
      for (int idle = 0; idle < IDLE_TICKS; idle = (busy || !WATCHED.isEmpty()) ? 0 : idle + 1) {
        busy = false;
        LockSupport.parkNanos(TICK_NANOS);
        WATCHED.forEach(TimeLimit::inspect);
      }
      AWAKE.set(false);
      // A script that started just now saw this thread awake, and relies on it.
    } while (!WATCHED.isEmpty() && AWAKE.compareAndSet(false, true));
  }
}
