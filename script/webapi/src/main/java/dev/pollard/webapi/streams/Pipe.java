package dev.pollard.webapi.streams;

import dev.pollard.events.AbortSignal;
import dev.pollard.events.internal.AbortSteps;
import dev.pollard.html.internal.browsing.Environment;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://streams.spec.whatwg.org/#readable-stream-pipe-to">Moves chunks</a> from one
 * stream to another, and passes each one's end on to the other.
 */
final class Pipe {
  private final Environment environment;
  private final ReadableStream source;
  private final WritableStream destination;
  private final StreamPipeOptions options;
  private final ReadableStreamDefaultReader reader;
  private final WritableStreamDefaultWriter writer;
  private final CompletableFuture<@Nullable Void> result = new CompletableFuture<>();
  private CompletableFuture<?> lastWrite = Futures.done();
  private Runnable forgetSignal = () -> {};
  private boolean ending;

  Pipe(ReadableStream source, WritableStream destination, StreamPipeOptions options) {
    this.environment = source.environment;
    this.source = source;
    this.destination = destination;
    this.options = options;
    reader = new ReadableStreamDefaultReader(source);
    writer = destination.getWriter();
  }

  CompletableFuture<@Nullable Void> start() {
    AbortSignal signal = options.getSignal();
    if (signal != null && signal.getAborted()) {
      abort(signal);
    } else if (signal != null) {
      forgetSignal = AbortSteps.add(signal, () -> abort(signal));
    }
    if (source.error != null) {
      sourceFailed(source.error);
    } else if (destination.ended && destination.error != null) {
      destinationFailed(destination.error);
    } else if (source.closed) {
      sourceClosed();
    } else if (destination.isClosing()) {
      destinationFailed(new IllegalArgumentException("pipeTo: the destination is closed"));
    }
    Futures.upon(environment, reader.getClosed(), this::sourceClosed, this::sourceFailed);
    Futures.upon(environment, writer.getClosed(), () -> {}, this::destinationFailed);
    if (destination.hasBackpressure()) {
      moveWhenReady();
    } else {
      move();
    }
    return result;
  }

  private void moveWhenReady() {
    Futures.upon(environment, writer.getReady(), this::move, error -> {});
  }

  private void move() {
    if (!ending) {
      source.read(new ReadRequest(this::write, nothing -> {}, error -> {}));
    }
  }

  private void write(@Nullable Object chunk) {
    // The sink must not run inside the source's call of enqueue.
    CompletableFuture<@Nullable Void> written = new CompletableFuture<>();
    lastWrite = written;
    environment.queueMicrotask(
        () -> {
          Runnable settle = () -> written.complete(null);
          Futures.upon(
              environment, destination.write(chunk, writer), settle, error -> settle.run());
          moveWhenReady();
        });
  }

  private void abort(AbortSignal signal) {
    RuntimeException error = environment.realm().toException(signal.getReason());
    end(
        error,
        () ->
            CompletableFuture.allOf(
                destination.error == null ? abortDestination(error) : Futures.done(),
                cancelSource(error)));
  }

  private void sourceClosed() {
    end(null, this::closeDestination);
  }

  private void sourceFailed(RuntimeException error) {
    end(error, () -> abortDestination(error));
  }

  private void destinationFailed(RuntimeException error) {
    end(error, () -> cancelSource(error));
  }

  private CompletableFuture<?> closeDestination() {
    if (options.getPreventClose() || destination.isClosing()) {
      return Futures.done();
    }
    return destination.error == null
        ? destination.requestClose()
        : CompletableFuture.failedFuture(destination.error);
  }

  private CompletableFuture<?> abortDestination(RuntimeException error) {
    return options.getPreventAbort() ? Futures.done() : destination.abandon(error);
  }

  private CompletableFuture<?> cancelSource(RuntimeException error) {
    return options.getPreventCancel() || !source.isReadable()
        ? Futures.done()
        : source.abandon(error);
  }

  /** Takes the last action once all that was read is written. Only the first end counts. */
  private void end(@Nullable RuntimeException error, Supplier<CompletableFuture<?>> action) {
    if (ending) {
      return;
    }
    ending = true;
    Runnable act =
        () -> Futures.upon(environment, action.get(), () -> release(error), this::release);
    if (lastWrite.isDone() && (destination.error != null || destination.isClosing())) {
      act.run();
    } else {
      afterWrites(act);
    }
  }

  private void afterWrites(Runnable steps) {
    Runnable check =
        () -> {
          // A read that was waiting may have started another write meanwhile.
          if (lastWrite.isDone()) {
            steps.run();
          } else {
            afterWrites(steps);
          }
        };
    Futures.upon(environment, lastWrite, check, error -> {});
  }

  private void release(@Nullable RuntimeException error) {
    writer.releaseLock();
    reader.releaseLock();
    forgetSignal.run();
    if (error == null) {
      result.complete(null);
    } else {
      result.completeExceptionally(error);
    }
  }
}
