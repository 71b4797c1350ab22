package dev.pollard.script.limits;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A thread with a large stack, which takes turns with the thread that made it. Either can have the
 * other run a job and wait for the result, to any depth. So the two act as one thread.
 */
final class SecondStack {
  /** The default limit on calls fits twice over. Only the pages that are used take memory. */
  private static final long STACK_BYTES = 128L << 20;

  /** The other side often answers within microseconds, which is far less than sleeping takes. */
  private static final int SPINS = Runtime.getRuntime().availableProcessors() > 1 ? 500 : 0;

  private static final long NAP_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private static final class Job {
    final Supplier<Object> steps;
    @Nullable Object result;
    @Nullable Throwable failure;

    Job(Supplier<Object> steps) {
      this.steps = steps;
    }
  }

  private final Thread first = Thread.currentThread();
  private final Thread second =
      new Thread(null, this::serve, "pollard-script-stack", STACK_BYTES, false);

  /** A job to run, or one that has ended. Null tells the second thread to end. */
  private @Nullable Job message;

  private volatile Thread turn = first;

  SecondStack() {
    second.setDaemon(true);
    second.start();
  }

  /** Has the other thread run the steps, and meanwhile runs what that thread asks for. */
  Object runOnOtherThread(Supplier<Object> steps) {
    Job job = new Job(steps);
    serveUntil(job, exchange(job));
    if (job.failure instanceof Error error) {
      throw error;
    } else if (job.failure != null) {
      throw job.failure instanceof RuntimeException e ? e : new IllegalStateException(job.failure);
    }
    return Objects.requireNonNull(job.result);
  }

  /** Lets the second thread end. It must have no job. */
  void close() {
    message = null;
    turn = second;
    LockSupport.unpark(second);
  }

  private void serve() {
    awaitTurn(second, first);
    serveUntil(null, message);
  }

  private void serveUntil(@Nullable Job awaited, @Nullable Job received) {
    for (Job job = received; job != null && job != awaited; job = exchange(job)) {
      try {
        job.result = job.steps.get();
      } catch (Throwable failure) {
        job.failure = failure;
      }
    }
  }

  /** Gives the other thread a message and its turn, and returns the message that comes back. */
  private @Nullable Job exchange(Job job) {
    Thread self = Thread.currentThread();
    Thread other = self == first ? second : first;
    message = job;
    turn = other;
    while (turn != self) {
      try {
        LockSupport.unpark(other);
        awaitTurn(self, other);
      } catch (StackOverflowError e) {
        // Unwinding now would have both threads run at once. The other wakes after its nap.
      }
    }
    return message;
  }

  private void awaitTurn(Thread self, Thread other) {
    boolean interrupted = false;
    for (int spins = SPINS; turn == other; ) {
      if (spins > 0) {
        spins--;
        Thread.onSpinWait();
      } else {
        LockSupport.parkNanos(NAP_NANOS);
        interrupted |= Thread.interrupted();
      }
    }
    if (interrupted) {
      self.interrupt();
    }
  }
}
