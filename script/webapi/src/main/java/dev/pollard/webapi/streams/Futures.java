package dev.pollard.webapi.streams;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.webidl.DOMException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets futures stand in for promises, whose reactions always wait for a microtask. */
final class Futures {
  private Futures() {}

  static CompletableFuture<@Nullable Void> done() {
    return CompletableFuture.completedFuture(null);
  }

  static void upon(
      Environment environment,
      CompletableFuture<?> future,
      Runnable fulfilled,
      Consumer<RuntimeException> rejected) {
    var unused =
        future.whenComplete(
            (value, failure) ->
                environment.queueMicrotask(
                    failure == null ? fulfilled : () -> rejected.accept(unwrap(failure))));
  }

  /** A future that settles as the source does, without its value. */
  static CompletableFuture<@Nullable Void> follow(
      Environment environment, CompletableFuture<?> source) {
    CompletableFuture<@Nullable Void> target = new CompletableFuture<>();
    upon(environment, source, () -> target.complete(null), target::completeExceptionally);
    return target;
  }

  /** Runs the steps after the source has succeeded, and settles as their future does. */
  static CompletableFuture<@Nullable Void> then(
      Environment environment, CompletableFuture<?> source, Supplier<CompletableFuture<?>> steps) {
    CompletableFuture<@Nullable Void> target = new CompletableFuture<>();
    Consumer<RuntimeException> fail = target::completeExceptionally;
    upon(
        environment,
        source,
        () -> upon(environment, attempt(steps), () -> target.complete(null), fail),
        fail);
    return target;
  }

  /** The steps' future, or a failed one if they throw something that script could catch. */
  static CompletableFuture<?> attempt(Supplier<CompletableFuture<?>> steps) {
    try {
      return steps.get();
    } catch (ScriptException | IllegalArgumentException | DOMException e) {
      return CompletableFuture.failedFuture(e);
    }
  }

  /**
   * The future, failed; or a new failed one in its place if it was settled. Script need not handle
   * it.
   */
  static <T extends @Nullable Object> CompletableFuture<T> failQuietly(
      Environment environment, CompletableFuture<T> future, RuntimeException error) {
    CompletableFuture<T> failed = future.isDone() ? new CompletableFuture<>() : future;
    environment.realm().markHandled(failed);
    failed.completeExceptionally(error);
    return failed;
  }

  private static RuntimeException unwrap(Throwable failure) {
    Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
    return cause instanceof RuntimeException exception
        ? exception
        : new IllegalStateException(cause);
  }
}
