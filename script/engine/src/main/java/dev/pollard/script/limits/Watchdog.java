package dev.pollard.script.limits;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** The one thread that watches the clock and the heap for all scripts. It ends when none runs. */
final class Watchdog {
  private static final long TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  private static final long SHORTEST_TICK_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

  /** A tick is short enough that no script can allocate what room is left in the heap. */
  private static final long MOST_BYTES_PER_NANO = 32;

  private static final long IDLE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  private static final Set<ScriptGuard> WATCHED = ConcurrentHashMap.newKeySet();
  private static final AtomicBoolean AWAKE = new AtomicBoolean();
  private static final HeapWatch HEAP = new HeapWatch();

  /** Whether a script has come to be watched since the last tick, however briefly it ran. */
  private static volatile boolean busy;

  private Watchdog() {}

  static void watch(ScriptGuard script) {
    WATCHED.add(script);
    busy = true;
    if (!AWAKE.get() && AWAKE.compareAndSet(false, true)) {
      boolean started = false;
      try {
        Thread thread = new Thread(null, Watchdog::patrol, "pollard-script-watchdog", 0, false);
        thread.setDaemon(true);
        thread.start();
        started = true;
      } finally {
        if (!started) {
          AWAKE.set(false);
        }
      }
    }
  }

  static void release(ScriptGuard script) {
    WATCHED.remove(script);
  }

  private static void patrol() {
    do {
      for (long idle = 0; idle < IDLE_NANOS; ) {
        busy = false;
        long nanos =
            Math.max(SHORTEST_TICK_NANOS, Math.min(TICK_NANOS, HEAP.room() / MOST_BYTES_PER_NANO));
        tick(nanos);
        idle = (busy || !WATCHED.isEmpty()) ? 0 : idle + nanos;
      }
      AWAKE.set(false);
      // A script that started just now saw this thread awake, and relies on it.
    } while (!WATCHED.isEmpty() && AWAKE.compareAndSet(false, true));
  }

  /** No failure may end this thread, or keep it from the other scripts: every limit rests on it. */
  private static void tick(long nanos) {
    try {
      Thread.interrupted();
      LockSupport.parkNanos(nanos);
      HEAP.inspect(WATCHED);
    } catch (Throwable outOfMemoryMostLikely) {
      // The time limits matter all the more.
    }
    try {
      for (ScriptGuard script : WATCHED) {
        inspect(script);
      }
    } catch (Throwable outOfMemoryMostLikely) {
      // The next tick tries again.
    }
  }

  private static void inspect(ScriptGuard script) {
    try {
      script.inspect();
    } catch (RuntimeException closedMeanwhile) {
      // The next tick tries again, if the script is still there.
    }
  }
}
