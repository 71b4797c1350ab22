package dev.pollard.html.internal.loop;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * An <a href="https://html.spec.whatwg.org/#event-loop">event loop</a>, shared by a window, its
 * frames and the windows that they open. It has no thread: it runs while a caller is inside {@link
 * #run}, and only one thread may use it at a time.
 */
public final class EventLoop {
  /** Why {@link #run} returned. */
  public enum Outcome {
    CONDITION_MET,
    /** Nothing is queued, scheduled or in flight. */
    IDLE,
    /** What is left is due after the time allowed on the loop's clock. */
    CLOCK_LIMIT,
    /** The real time allowed has passed. */
    REAL_TIME_LIMIT,
    INTERRUPTED
  }

  private record Task(TaskOwner owner, Runnable steps) {}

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
  private final TreeSet<Scheduled> scheduled = new TreeSet<>(Scheduled.IN_ORDER);
  private final InFlight inFlight = new InFlight();
  private long serial;
  private long tasksInARow;
  private boolean running;

  public EventLoop(Clock clock) {
    this.clock = clock;
  }

  public Clock clock() {
    return clock;
  }

  public Microtasks microtasks() {
    return microtasks;
  }

  /** Whether the caller is inside a task or a script, where the loop cannot be run again. */
  public boolean isBusy() {
    return running || microtasks.isBlocked();
  }

  /** Whether work in flight keeps a virtual clock from moving. */
  public boolean isClockHeld() {
    return clock.isVirtual() && !inFlight.isEmpty();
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
    long due = saturatedSum(clock.micros(), Math.max(0, Clock.toMicros(millis)));
    Scheduled task = new Scheduled(owner, due, serial++, description, steps);
    if (owner.isActive()) {
      scheduled.add(task);
    }
    return task;
  }

  void unschedule(Scheduled task) {
    scheduled.remove(task);
  }

  /**
   * Queues a task with the future's value or its failure, once another thread has completed it.
   * Until then a virtual clock stands still. The future is cancelled if its owner ends first.
   */
  public <T> void whenDone(
      TaskOwner owner,
      CompletableFuture<T> future,
      String description,
      BiConsumer<? super @Nullable T, @Nullable Throwable> steps) {
    if (owner.isActive()) {
      inFlight.add(new InFlight.Work(owner, description, future, () -> deliver(future, steps)));
    } else {
      future.cancel(true);
    }
  }

  private static <T> void deliver(
      CompletableFuture<T> future, BiConsumer<? super @Nullable T, @Nullable Throwable> steps) {
    T value = null;
    Throwable failure = null;
    try {
      value = future.join();
    } catch (CompletionException e) {
      failure = e.getCause();
    } catch (CancellationException e) {
      failure = e;
    }
    steps.accept(value, failure);
  }

  /** Drops everything that the owner has queued, scheduled or in flight. */
  public void cancelAll(TaskOwner owner) {
    tasks.removeIf(task -> task.owner == owner);
    scheduled.removeIf(task -> task.owner == owner);
    inFlight.cancel(owner);
  }

  /** A line for each thing that keeps the loop from being idle, the most pressing first. */
  public List<String> describePending() {
    List<String> lines = new ArrayList<>();
    inFlight.descriptions().forEach(work -> lines.add(work + ", in flight"));
    if (!tasks.isEmpty()) {
      lines.add(tasks.size() == 1 ? "1 queued task" : tasks.size() + " queued tasks");
    }
    for (Scheduled task : scheduled) {
      long millis = Math.max(0, task.due - clock.micros()) / 1000;
      lines.add(task.description + ", due in " + millis + " ms");
    }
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
    return run(condition, new Deadline(clockLimit, realTimeLimit), /* stopWhenIdle= */ true);
  }

  /** Runs tasks until the clock has moved by the duration, whether there are any or not. */
  public Outcome advance(Duration duration, Duration realTimeLimit) {
    return run(() -> false, new Deadline(duration, realTimeLimit), /* stopWhenIdle= */ false);
  }

  private Outcome run(BooleanSupplier condition, Deadline deadline, boolean stopWhenIdle) {
    running = true;
    try {
      microtasks.checkpoint();
      while (!condition.getAsBoolean()) {
        Outcome outcome = turn(deadline, stopWhenIdle);
        if (outcome != null) {
          return outcome;
        }
      }
      return Outcome.CONDITION_MET;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Outcome.INTERRUPTED;
    } finally {
      running = false;
    }
  }

  /** Runs one task, or waits for one. Returns null unless there is a reason to stop. */
  private @Nullable Outcome turn(Deadline deadline, boolean stopWhenIdle)
      throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    queueWhatIsReady();
    if (stopWhenIdle && tasks.isEmpty() && scheduled.isEmpty() && inFlight.isEmpty()) {
      return Outcome.IDLE;
    }
    if (deadline.realNanosLeft() <= 0) {
      return Outcome.REAL_TIME_LIMIT;
    }
    if (deadline.isPassedOnClock()) {
      return Outcome.CLOCK_LIMIT;
    }
    Task task = tasks.poll();
    if (task != null) {
      runTask(task);
      return null;
    }
    return passTime(deadline);
  }

  private void queueWhatIsReady() {
    for (Task task = posted.poll(); task != null; task = posted.poll()) {
      queueTask(task.owner, task.steps);
    }
    for (InFlight.Work work = inFlight.poll(); work != null; work = inFlight.poll()) {
      queueTask(work.owner, work.completion);
    }
    // One timer at a time and behind other tasks, as a browser's timers wake a little late.
    if (!scheduled.isEmpty() && scheduled.first().due <= clock.micros()) {
      if (tasks.isEmpty() || tasksInARow % FREE_TASKS_IN_A_ROW == 0) {
        Scheduled task = scheduled.first();
        scheduled.remove(task);
        queueTask(task.owner, task::run);
      }
    }
  }

  private void runTask(Task task) {
    task.owner.runAndReport(task.steps);
    task.owner.runAndReport(microtasks::checkpoint);
    clock.taskEnded();
    if (++tasksInARow > FREE_TASKS_IN_A_ROW && inFlight.isEmpty()) {
      clock.jumpTo(clock.micros() + MICROS_PER_TASK);
    }
  }

  private @Nullable Outcome passTime(Deadline deadline) throws InterruptedException {
    long nextDue = scheduled.isEmpty() ? Long.MAX_VALUE : scheduled.first().due;
    long until = Math.min(nextDue, deadline.onClock);
    if (clock.isVirtual() && inFlight.isEmpty()) {
      clock.jumpTo(until);
      tasksInARow = 0;
      return nextDue > until ? Outcome.CLOCK_LIMIT : null;
    }
    long nanos = deadline.realNanosLeft();
    if (!clock.isVirtual()) {
      nanos = Math.min(nanos, TimeUnit.MICROSECONDS.toNanos(until - clock.micros() + 1));
    }
    InFlight.Work work = inFlight.await(nanos);
    if (work != null) {
      queueTask(work.owner, work.completion);
    }
    return null;
  }

  private static long saturatedSum(long a, long b) {
    return b > Long.MAX_VALUE - a ? Long.MAX_VALUE : a + b;
  }

  private final class Deadline {
    final long onClock;
    private final long startNanos = System.nanoTime();
    private final long realNanos;

    Deadline(Duration clockLimit, Duration realTimeLimit) {
      // Half the range, so that time can still pass after a wait "for ever".
      long micros = Math.min(TimeUnit.MICROSECONDS.convert(clockLimit), Long.MAX_VALUE / 2);
      onClock = saturatedSum(clock.micros(), micros);
      realNanos = TimeUnit.NANOSECONDS.convert(realTimeLimit);
    }

    long realNanosLeft() {
      return realNanos - (System.nanoTime() - startNanos);
    }

    boolean isPassedOnClock() {
      return clock.micros() > onClock;
    }
  }
}
