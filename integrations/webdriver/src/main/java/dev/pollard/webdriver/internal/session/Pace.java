package dev.pollard.webdriver.internal.session;

import static dev.pollard.webdriver.internal.protocol.ErrorCode.TIMEOUT;

import dev.pollard.dom.Document;
import dev.pollard.html.window.LoadStage;
import dev.pollard.html.window.WaitException;
import dev.pollard.html.window.Window;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Moves the clocks of a session's windows. Pages run only during commands, so each command first
 * makes up for the time that has passed since the last. To a client that polls or sleeps, pages
 * then seem to run all along. The session's own waits skip ahead to the next timer.
 */
public final class Pace {
  /** A command's own time counts only within these bounds, so a cold JVM does not hurry pages. */
  private static final long LEAST_COMMAND_NANOS = 2_000_000;

  private static final long MOST_COMMAND_NANOS = 20_000_000;

  /** Enough for the frame and the short timers that follow an action. */
  private static final Duration REACTION = Duration.ofMillis(20);

  /** A client that has paused for longer, as in a debugger, is not made to wait for it all. */
  private static final Duration LONGEST_CATCH_UP = Duration.ofMinutes(5);

  /** Stands for a timeout of any greater length, which the clock could not count. */
  private static final long LONGEST_WAIT_MILLIS = Duration.ofDays(365).toMillis();

  /** How often a wait that has gone on into real time lets the page run. */
  private static final Duration REAL_STEP = Duration.ofMillis(20);

  private final Windows windows;
  private final AtomicLong requests;
  private final @Nullable LoadStage stage;
  private final boolean realClock;
  private long commandStart = System.nanoTime();
  private long commandEnd = commandStart;

  /** A page that did not load in time, and that later commands do not wait for again. */
  private @Nullable Document overdue;

  /** The counter is that of the requests which the pages have made. */
  Pace(Windows windows, AtomicLong requests, @Nullable LoadStage stage, boolean realClock) {
    this.windows = windows;
    this.requests = requests;
    this.stage = stage;
    this.realClock = realClock;
  }

  void catchUp() {
    long own =
        Math.max(LEAST_COMMAND_NANOS, Math.min(commandEnd - commandStart, MOST_COMMAND_NANOS));
    commandStart = System.nanoTime();
    long missed = realClock ? LEAST_COMMAND_NANOS : own + commandStart - commandEnd;
    pass(Duration.ofNanos(Math.min(missed, LONGEST_CATCH_UP.toNanos())));
  }

  void noteEndOfCommand() {
    commandEnd = System.nanoTime();
  }

  /** Lets time pass in every window. */
  public void pass(Duration duration) {
    windows.roots().forEach(root -> root.advanceClock(duration));
  }

  /** Lets the pages react to what a command has done. */
  void react() {
    pass(REACTION);
  }

  /** Runs the current window until the condition holds, and returns whether it does. */
  public boolean waitUntil(BooleanSupplier condition, long millis) {
    if (condition.getAsBoolean()) {
      return true;
    } else if (millis == 0) {
      return false;
    }
    Duration timeout = Duration.ofMillis(Math.min(millis, LONGEST_WAIT_MILLIS));
    long deadline = System.nanoTime() + timeout.toNanos();
    long requestsBefore = requests.get();
    boolean met = skipUntil(condition, timeout);
    // A page that polls its server waits for something that takes real time, so it is given that.
    boolean polls = requests.get() - requestsBefore > 1;
    while (!met && polls && System.nanoTime() - deadline < 0 && !isIdle()) {
      LockSupport.parkNanos(REAL_STEP.toNanos());
      met = skipUntil(condition, REAL_STEP);
    }
    return met;
  }

  private boolean skipUntil(BooleanSupplier condition, Duration timeout) {
    try {
      windows.top().waitUntil(condition, timeout);
      return true;
    } catch (WaitException e) {
      return false;
    }
  }

  private boolean isIdle() {
    return windows.top().getPending().isEmpty();
  }

  /** Waits for the pages of the current window and frame, as far as the session's strategy says. */
  public void awaitLoad(long millis) {
    if (stage == null) {
      return;
    }
    for (Window window : windows.inUse()) {
      if (!waitUntil(() -> hasArrived(window, stage), millis)) {
        giveUp(window, millis);
      }
    }
  }

  private boolean hasArrived(Window window, LoadStage wanted) {
    return window.hasReached(window.getDocument() == overdue ? LoadStage.STARTED : wanted);
  }

  private void giveUp(Window window, long millis) {
    List<String> pending = window.getPending();
    overdue = window.getDocument();
    // With nothing pending, the page has called document.open and is as loaded as it will be.
    if (!pending.isEmpty()) {
      window.evaluate("window.stop()");
      throw TIMEOUT.because("the page has not loaded after " + millis + " ms: " + pending.get(0));
    }
  }
}
