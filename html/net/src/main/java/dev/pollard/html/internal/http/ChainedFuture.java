package dev.pollard.html.internal.http;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/**
 * The result of steps that each wait for a future. Unlike a composed future, it cancels the one
 * under way when it is cancelled or timed out, and so closes the connection.
 */
public final class ChainedFuture<T> extends CompletableFuture<T> {
  /** What to do with the outcome of one future. What it throws becomes the result. */
  public interface Step<V> {
    void take(V value) throws IOException;
  }

  /** Runs the step with the future's value; the future's failure becomes the result. */
  public <V> void after(CompletableFuture<V> future, Step<V> step) {
    after(future, step, this::completeExceptionally);
  }

  /** Runs one step with the future's value, or the other with its failure. */
  public <V> void after(CompletableFuture<V> future, Step<V> step, Step<Throwable> recovery) {
    var unusedCancel = whenComplete((value, failure) -> future.cancel(true));
    var unusedStep =
        future.whenComplete(
            (value, failure) -> {
              if (failure == null) {
                run(step, value);
              } else {
                run(recovery, unwrap(failure));
              }
            });
  }

  /** Runs a step now, unless the result is already there. */
  public <V> void run(Step<V> step, V value) {
    try {
      if (!isDone()) {
        step.take(value);
      }
    } catch (IOException | RuntimeException | Error e) {
      // Whoever waits must hear of it: on this thread nobody would.
      completeExceptionally(e);
    }
  }

  /** The failure itself, without what futures wrap it in. */
  public static Throwable unwrap(Throwable failure) {
    boolean wrapped =
        failure instanceof CompletionException || failure instanceof ExecutionException;
    return wrapped && failure.getCause() != null ? failure.getCause() : failure;
  }

  /** Blocks until the future is done, and throws its failure as it is. */
  public static <V> V await(CompletableFuture<V> future) throws IOException {
    try {
      return future.get();
    } catch (InterruptedException e) {
      future.cancel(true);
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for a response");
    } catch (ExecutionException e) {
      Throwable failure = unwrap(e);
      if (failure instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      if (failure instanceof Error error) {
        throw error;
      }
      throw failure instanceof IOException io ? io : new IOException(failure);
    }
  }
}
