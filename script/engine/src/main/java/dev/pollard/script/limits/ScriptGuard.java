package dev.pollard.script.limits;

import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.TruffleLanguage;
import dev.pollard.html.scripting.ScriptLimitException;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Stops the script of one agent when it has run for too long or is filling the heap. Most scripts
 * end within microseconds, so the watchdog does the bookkeeping: it starts the clock when it first
 * sees a script, and lets go of an agent when it finds it idle.
 */
public final class ScriptGuard {
  private static final int RESERVE_BYTES = 1_000_000;

  private static final int UNWATCHED = 0;
  private static final int IDLE = 1;
  private static final int RUNNING = 2;

  /** Running, and with its clock started. Only a holder of the lock enters or leaves this state. */
  private static final int SEEN = 3;

  /** Given up when the heap has run out, since even stopping a script needs some room. */
  private static volatile byte @Nullable [] reserve;

  private final Duration limit;
  private final TruffleLanguage.Env environment;
  private final ThreadLocalAction check = new Check();
  final HeapAccount account = new HeapAccount();

  /**
   * A script that the watchdog never sees goes from idle to running and back, and takes no lock.
   */
  private final AtomicInteger state = new AtomicInteger(UNWATCHED);

  private long runs;
  private long firstSeenAt;
  private Thread thread = Thread.currentThread();

  private volatile boolean stopped;
  private volatile boolean outOfHeap;
  private boolean reportedHeap;
  private @Nullable ScriptLimitException stop;
  private @Nullable Future<Void> signal;
  private @Nullable Thread signalled;
  private boolean interrupted;

  /** The environment is that of the agent's context. */
  public ScriptGuard(Duration limit, TruffleLanguage.Env environment) {
    this.limit = limit;
    this.environment = environment;
    keepReserve();
  }

  private static void keepReserve() {
    if (reserve == null) {
      reserve = new byte[RESERVE_BYTES];
    }
  }

  /** Says that script starts on this thread. */
  public void start() {
    if (thread != Thread.currentThread()) {
      moveToThisThread();
    }
    runs++;
    if (!state.compareAndSet(IDLE, RUNNING)) {
      startUnwatched();
    }
  }

  private synchronized void startUnwatched() {
    Watchdog.watch(this);
    state.set(RUNNING);
  }

  /** Says that the outermost script has ended. */
  public void finish() {
    if (!state.compareAndSet(RUNNING, IDLE) || stopped) {
      finishSeen();
    }
  }

  private synchronized void finishSeen() {
    state.compareAndSet(SEEN, IDLE);
    if (stopped) {
      stopped = outOfHeap;
      stop = null;
      signalled = null;
    }
    if (interrupted) {
      interrupted = false;
      Thread.interrupted();
    }
  }

  /** Leaves the watchdog's care until the next start. No script may be running. */
  public synchronized void release() {
    state.set(UNWATCHED);
    Watchdog.release(this);
  }

  /** Whether the running script has been told to stop. */
  public boolean isStopped() {
    return stopped;
  }

  /** Whether the agent has been stopped for good, because its pages fill the heap. */
  boolean isOutOfHeap() {
    return outOfHeap;
  }

  /** Whether {@link #check} has said so. Until then, nobody would know why the pages had gone. */
  public boolean hasReportedHeap() {
    return reportedHeap;
  }

  /** Stops the running script and all later ones. It allocates nothing. */
  public synchronized void stopForHeap() {
    reserve = null;
    outOfHeap = true;
    stopped = true;
  }

  /** Throws if script must stop, again and again, since Java code on the way out may catch it. */
  public void check() {
    if (stopped) {
      if (stop == null) {
        reportedHeap = outOfHeap;
        stop = new ScriptLimitException(reportedHeap ? describeHeap() : describeTime());
      }
      throw stop;
    }
  }

  synchronized void moveToThisThread() {
    thread = Thread.currentThread();
  }

  /** How many scripts have been started. Another thread may get a count that is a little old. */
  long runs() {
    return runs;
  }

  /** The thread that runs the agent's script, or ran it last. */
  synchronized Thread thread() {
    return thread;
  }

  /** Called now and then on the watchdog's thread. */
  synchronized void inspect() {
    if (state.compareAndSet(IDLE, UNWATCHED)) {
      Watchdog.release(this);
    } else if (state.compareAndSet(RUNNING, SEEN)) {
      firstSeenAt = System.nanoTime();
    } else if (state.get() == SEEN
        && System.nanoTime() - firstSeenAt > TimeUnit.NANOSECONDS.convert(limit)) {
      stopped = true;
    }
    if (state.get() == SEEN && stopped) {
      halt();
    }
  }

  private void halt() {
    if (signalled != thread || signal == null || signal.isDone()) {
      signal = environment.submitThreadLocal(new Thread[] {thread}, check);
      signalled = thread;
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

  private String describeTime() {
    return "A script was stopped after its time limit of " + limit.toMillis() + " ms";
  }

  private static String describeHeap() {
    return "A script was stopped and its page discarded, as it was filling the Java heap of "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MB";
  }

  /** Runs on the script's own thread, at its next loop iteration or call. */
  private final class Check extends ThreadLocalAction {
    Check() {
      super(/* hasSideEffects= */ true, /* synchronous= */ false);
    }

    @Override
    protected void perform(Access access) {
      if (state.get() >= RUNNING) {
        check();
      }
    }
  }
}
