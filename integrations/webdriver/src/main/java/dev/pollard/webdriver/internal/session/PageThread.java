package dev.pollard.webdriver.internal.session;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The thread on which a session's pages run. It is needed because {@code alert} stops a script in
 * the middle, while the client must get its answer and send more commands.
 *
 * <p>This thread and the client's take turns: one always waits for the other. So the client's may
 * touch the pages whenever it has the turn, as long as it runs no script.
 */
public final class PageThread {
  private enum State {
    IDLE,
    RUNNING,
    /** The pages wait for the client's thread to run an errand. */
    CALLING_BACK,
    /** The pages wait for the open prompt to be closed. */
    PROMPTING
  }

  private final Thread thread = new Thread(null, this::serve, "pollard-webdriver", 16 << 20);
  private State state = State.IDLE;
  private @Nullable Runnable job;
  private @Nullable Runnable errand;
  private @Nullable Prompt prompt;
  private volatile boolean prompted;
  private boolean closed;

  PageThread() {
    thread.setDaemon(true);
    thread.start();
  }

  // For the client's thread

  /** Runs the steps until they end or a prompt opens. In that case the future is not yet done. */
  synchronized <T extends @Nullable Object> CompletableFuture<T> run(Supplier<T> steps) {
    CompletableFuture<T> result = new CompletableFuture<>();
    job = completing(result, steps);
    prompted = false;
    letPagesRun();
    return result;
  }

  /** The prompt that is open, or null. */
  public synchronized @Nullable Prompt prompt() {
    return prompt;
  }

  /** Answers the open prompt, and lets the steps that it stopped go on. */
  public synchronized void closePrompt(boolean accept) {
    Objects.requireNonNull(prompt).answer(accept);
    prompt = null;
    letPagesRun();
  }

  /** Dismisses all prompts from now on, runs the last steps, and ends the thread. */
  synchronized void close(Runnable lastSteps) {
    closed = true;
    if (prompt != null) {
      closePrompt(false);
    }
    job = lastSteps;
    letPagesRun();
  }

  private void letPagesRun() {
    passTurn(State.RUNNING);
    while (state == State.CALLING_BACK) {
      Objects.requireNonNull(errand).run();
      passTurn(State.RUNNING);
    }
  }

  // For the pages

  /** Whether a prompt has opened since the present steps began. */
  public boolean wasPrompted() {
    return prompted;
  }

  /** Waits until the client has closed the prompt. */
  synchronized void show(Prompt opened) {
    if (!closed) {
      prompt = opened;
      prompted = true;
      passTurn(State.PROMPTING);
    }
  }

  /** Called on this thread, has the client's run the steps. On any other, runs them itself. */
  <T> T callBack(Supplier<T> steps) {
    if (Thread.currentThread() != thread) {
      return steps.get();
    }
    CompletableFuture<T> result = new CompletableFuture<>();
    synchronized (this) {
      errand = completing(result, steps);
      passTurn(State.CALLING_BACK);
    }
    return outcomeOf(result);
  }

  private void serve() {
    for (boolean last = false; !last; ) {
      Runnable next;
      synchronized (this) {
        waitWhile(State.IDLE);
        next = Objects.requireNonNull(job);
        job = null;
        last = closed;
      }
      try {
        next.run();
      } finally {
        synchronized (this) {
          state = State.IDLE;
          notifyAll();
        }
      }
    }
  }

  // For both

  /** The value of a future that is done, or else the exception that its steps threw. */
  static <T extends @Nullable Object> T outcomeOf(CompletableFuture<T> done) {
    try {
      return done.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static <T extends @Nullable Object> Runnable completing(
      CompletableFuture<T> result, Supplier<T> steps) {
    return () -> {
      try {
        result.complete(steps.get());
      } catch (RuntimeException | Error e) {
        result.completeExceptionally(e);
      }
    };
  }

  private synchronized void passTurn(State next) {
    state = next;
    notifyAll();
    waitWhile(next);
  }

  /** Leaving on an interrupt would have both threads run at once, so it is only passed on. */
  private synchronized void waitWhile(State waiting) {
    boolean interrupted = false;
    while (state == waiting) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
