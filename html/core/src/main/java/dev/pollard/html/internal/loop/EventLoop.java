package dev.pollard.html.internal.loop;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * An <a href="https://html.spec.whatwg.org/#event-loop">event loop</a>, shared by a window, its
 * frames and the windows that they open. It has no thread: it runs while a caller is inside {@link
 * #run}, and only one thread may use it at a time.
 *
 * <p>A virtual clock jumps to the next timer when nothing is in flight. It stands still for a grace
 * after a request starts, so that prompt answers always come at the same time. Past that, and while
 * a connection is open, it runs at the real pace.
 */
public final class EventLoop {
  /** Why {@link #run} returned. */
  public enum Outcome {
    CONDITION_MET,
    /**
     * Nothing is queued, scheduled or in flight, or nothing that {@link #runUntilIdle} waits for.
     */
    IDLE,
    /** What is left is due after the time allowed on the loop's clock. */
    CLOCK_LIMIT,
    /** The real time allowed has passed. */
    REAL_TIME_LIMIT,
    INTERRUPTED
  }

  private record Task(TaskOwner owner, Runnable steps) {}

  /** What the caller of a run waits for. */
  private enum Goal {
    CONDITION,
    IDLENESS,
    TIME
  }

  /** A wait for other threads stops this often, to look at its condition and at posted tasks. */
  private static final long LONGEST_SLEEP_NANOS = 50_000_000;

  /**
   * Tasks that queue each other without end would stop a virtual clock, and with it every timer. So
   * after this many in a row, each one takes a little time, as it does in a browser.
   */
  private static final int FREE_TASKS_IN_A_ROW = 1000;

  private static final int MICROS_PER_TASK = 100;

  private final Clock clock;
  private final Microtasks microtasks = new Microtasks();
  private final ArrayDeque<Task> tasks = new ArrayDeque<>();
  private final Queue<Task> posted = new ConcurrentLinkedQueue<>();
  private final Timetable timetable;
  private final InFlight inFlight;
  private long tasksInARow;
  private @Nullable Goal goal;

  /** The grace is how long a request may hold a virtual clock. */
  public EventLoop(Clock clock, Duration grace) {
    this.clock = clock;
    timetable = new Timetable(clock);
    inFlight = new InFlight(grace);
  }

  public Clock clock() {
    return clock;
  }

  public Microtasks microtasks() {
    return microtasks;
  }

  /** Whether the caller is inside a task or a script, where the loop cannot be run again. */
  public boolean isBusy() {
    return goal != null || microtasks.isBlocked();
  }

  /** Whether a request is in flight. An open connection is none. */
  public boolean hasRequests() {
    return inFlight.hasRequests();
  }

  /** The real time that the loop has spent so far with nothing to do but wait. */
  public Duration timeWaited() {
    return Duration.ofNanos(inFlight.waited());
  }

  public void queueTask(TaskOwner owner, Runnable steps) {
    if (owner.isActive()) {
      tasks.add(new Task(owner, steps));
    }
  }

  /** As {@link #queueTask}, but any thread may call this. The loop does not wait for such tasks. */
  public void post(TaskOwner owner, Runnable steps) {
    posted.add(new Task(owner, steps));
  }

  /** Queues the steps once the delay has passed. A failed wait shows the description. */
  public Scheduled schedule(TaskOwner owner, double millis, String description, Runnable steps) {
    return timetable.add(owner, millis, description, steps);
  }

  /** As {@link #schedule}, for steps that {@link #runUntilIdle} neither waits for nor runs. */
  public void scheduleDistant(TaskOwner owner, double millis, String description, Runnable steps) {
    timetable.addDistant(owner, millis, description, steps);
  }

  /** As {@link #schedule}, for steps that run if the clock passes them, but keep no wait going. */
  public Scheduled scheduleBackground(
      TaskOwner owner, double millis, String description, Runnable steps) {
    return timetable.addBackground(owner, millis, description, steps);
  }

  void unschedule(Scheduled task) {
    timetable.remove(task);
  }

  /** Starts work on another thread. The caller must go on to call {@link Inbox#endWith}. */
  public Inbox openInbox(TaskOwner owner, String description) {
    return inFlight.open(owner, description);
  }

  /**
   * Queues a task with the future's value or its failure, once another thread has completed it.
   * Until then it counts as a request. The future is cancelled if its owner ends first.
   */
  public <T> void whenDone(
      TaskOwner owner,
      CompletableFuture<T> future,
      String description,
      BiConsumer<? super @Nullable T, @Nullable Throwable> steps) {
    openInbox(owner, description).endWith(future, steps);
  }

  /** Drops everything that the owner has queued, scheduled or in flight. */
  public void cancelAll(TaskOwner owner) {
    tasks.removeIf(task -> task.owner == owner);
    timetable.removeAll(owner);
    inFlight.cancel(owner);
  }

  /** A line for each thing that keeps the loop from being idle, the most pressing first. */
  public List<String> describePending() {
    List<String> lines = new ArrayList<>(inFlight.describe().toList());
    if (!tasks.isEmpty()) {
      lines.add(tasks.size() == 1 ? "1 queued task" : tasks.size() + " queued tasks");
    }
    timetable.describe().forEach(lines::add);
    return lines;
  }

  /**
   * Runs tasks until the condition holds, nothing is left to do, or a limit is reached. The
   * condition is checked first and after each task.
   *
   * @param clockLimit how far the loop's clock may move
   * @param realTimeLimit how long the call may take
   */
  public Outcome run(BooleanSupplier condition, Duration clockLimit, Duration realTimeLimit) {
    return run(Goal.CONDITION, condition, new Deadline(clock, clockLimit, realTimeLimit));
  }

  /** Runs tasks until nothing is left but distant ones and silent work in the background. */
  public Outcome runUntilIdle(Duration clockLimit, Duration realTimeLimit) {
    return run(Goal.IDLENESS, () -> false, new Deadline(clock, clockLimit, realTimeLimit));
  }

  /** Runs tasks until the clock has moved by the duration, whether there are any or not. */
  public Outcome advance(Duration duration, Duration realTimeLimit) {
    return run(Goal.TIME, () -> false, new Deadline(clock, duration, realTimeLimit));
  }

  private Outcome run(Goal newGoal, BooleanSupplier condition, Deadline deadline) {
    goal = newGoal;
    try {
      microtasks.checkpoint();
      while (!condition.getAsBoolean()) {
        Outcome outcome = turn(deadline);
        if (outcome != null) {
          return outcome;
        }
      }
      return Outcome.CONDITION_MET;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Outcome.INTERRUPTED;
    } finally {
      goal = null;
    }
  }

  /** Runs one task, or waits for one. Returns null unless there is a reason to stop. */
  private @Nullable Outcome turn(Deadline deadline) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    queueWhatIsReady();
    if (tasks.isEmpty() && isIdle()) {
      inFlight.noteBreak();
      return Outcome.IDLE;
    }
    if (deadline.realNanosLeft() <= 0) {
      return Outcome.REAL_TIME_LIMIT;
    }
    if (clock.micros() > deadline.onClock) {
      return Outcome.CLOCK_LIMIT;
    }
    Task task = tasks.poll();
    if (task != null) {
      runTask(task);
      return null;
    }
    return passTime(deadline);
  }

  private boolean isIdle() {
    return goal != Goal.TIME && !timetable.hasWork(goal == Goal.IDLENESS) && !awaitsOtherThreads();
  }

  /** A condition may be met by any message. The other goals give up on what has gone silent. */
  private boolean awaitsOtherThreads() {
    if (goal == Goal.CONDITION) {
      return !inFlight.isEmpty();
    }
    return inFlight.holdLeft() > 0
        || inFlight.timeUntilSilence() > 0
        || (goal == Goal.IDLENESS && inFlight.hasRequests());
  }

  private void queueWhatIsReady() {
    for (Task task = posted.poll(); task != null; task = posted.poll()) {
      queueTask(task.owner, task.steps);
    }
    for (InFlight.Delivery next = inFlight.poll(); next != null; next = inFlight.poll()) {
      queueTask(next.inbox().owner, next.steps());
    }
    // One timer at a time and behind other tasks, as a browser's timers wake a little late.
    if (timetable.isDue() && (tasks.isEmpty() || tasksInARow % FREE_TASKS_IN_A_ROW == 0)) {
      Scheduled task = timetable.takeNext(goal == Goal.IDLENESS);
      if (task != null) {
        queueTask(task.owner, task::run);
      }
    }
  }

  private void runTask(Task task) {
    task.owner.runAndReport(task.steps);
    task.owner.runAndReport(microtasks::checkpoint);
    clock.taskEnded();
    if (++tasksInARow > FREE_TASKS_IN_A_ROW && inFlight.holdLeft() == 0) {
      clock.jumpTo(clock.micros() + MICROS_PER_TASK);
    }
  }

  private @Nullable Outcome passTime(Deadline deadline) throws InterruptedException {
    inFlight.noteBreak();
    long nextDue = timetable.nextDue();
    long until = Math.min(nextDue, deadline.onClock);
    long sleep = Math.min(deadline.realNanosLeft(), LONGEST_SLEEP_NANOS);
    long hold = clock.isVirtual() ? inFlight.holdLeft() : 0;
    if (hold > 0) {
      inFlight.await(Math.min(sleep, hold));
      return null;
    }
    tasksInARow = 0;
    if (clock.isVirtual() && (!awaitsOtherThreads() || clock.micros() >= until)) {
      clock.jumpTo(until);
      return nextDue > until ? Outcome.CLOCK_LIMIT : null;
    }
    long slept =
        inFlight.await(Math.min(sleep, TimeUnit.MICROSECONDS.toNanos(until - clock.micros() + 1)));
    if (clock.isVirtual()) {
      clock.jumpTo(Math.min(until, clock.micros() + slept / 1000));
    }
    return null;
  }
}
