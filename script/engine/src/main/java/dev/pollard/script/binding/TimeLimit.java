package dev.pollard.script.binding;

import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.TruffleLanguage;
import dev.pollard.html.scripting.ScriptLimitException;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Stops the script of one agent when it has run for too long. Most scripts end within microseconds,
 * so the watchdog does the bookkeeping: it starts the clock when it first sees a script, and lets
 * go of an agent when it finds it idle.
 */
final class TimeLimit {
  private final Duration limit;
  private final TruffleLanguage.Env environment;
  private boolean watched;
  private boolean seen;
  private long firstSeenAt;
  private volatile boolean overdue;
  private @Nullable Thread thread;
  private @Nullable ScriptLimitException stop;
  private boolean interrupted;

  TimeLimit(Duration limit, TruffleLanguage.Env environment) {
    this.limit = limit;
    this.environment = environment;
  }

  synchronized void start() {
    thread = Thread.currentThread();
    seen = false;
    if (!watched) {
      watched = true;
      Watchdog.watch(this);
    }
  }

  synchronized void finish() {
    thread = null;
    if (overdue) {
      overdue = false;
      stop = null;
    }
    if (interrupted) {
      interrupted = false;
      Thread.interrupted();
    }
  }

  /** Leaves the watchdog's care until the next start. No script may be running. */
  synchronized void release() {
    watched = false;
    Watchdog.release(this);
  }

  boolean isOverdue() {
    return overdue;
  }

  /** Throws if time is up, again and again, since Java code on the way out may catch it. */
  void check() {
    if (overdue) {
      if (stop == null) {
        stop =
            new ScriptLimitException(
                "A script was stopped after its time limit of " + limit.toMillis() + " ms");
      }
      throw stop;
    }
  }

  /** Called now and then on the watchdog's thread. */
  synchronized void inspect() {
    if (thread == null) {
      release();
    } else if (!seen) {
      seen = true;
      firstSeenAt = System.nanoTime();
    } else if (System.nanoTime() - firstSeenAt > TimeUnit.NANOSECONDS.convert(limit)) {
      halt(thread);
    }
  }

  private void halt(Thread thread) {
    if (!overdue) {
      overdue = true;
      var unused = environment.submitThreadLocal(new Thread[] {thread}, new Check());
    } else if (isMatchingPattern(thread)) {
      // A backtracking match looks at nothing but this flag. No other code is interrupted.
      interrupted = true;
      thread.interrupt();
    }
  }

  private static boolean isMatchingPattern(Thread thread) {
    return Arrays.stream(thread.getStackTrace())
        .anyMatch(frame -> frame.getClassName().startsWith("com.oracle.truffle.regex."));
  }

  /** Runs on the script's own thread, at its next loop iteration or call. */
  private final class Check extends ThreadLocalAction {
    Check() {
      super(/* hasSideEffects= */ true, /* synchronous= */ false);
    }

    @Override
    protected void perform(Access access) {
      check();
    }
  }
}
