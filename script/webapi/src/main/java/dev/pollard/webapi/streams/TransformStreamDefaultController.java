package dev.pollard.webapi.streams;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.RangeError;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Joins two streams by a transformer, which is given a chunk only when the readable side wants one.
 */
public final class TransformStreamDefaultController extends PlatformObject {
  final ReadableStream readable;
  final WritableStream writable;

  private final Environment environment;
  private final Transformer transformer;
  private final CompletableFuture<@Nullable Void> started = new CompletableFuture<>();

  /** Pending while the readable side wants nothing. */
  private CompletableFuture<@Nullable Void> wanted = new CompletableFuture<>();

  /** Pending while it does. */
  private CompletableFuture<@Nullable Void> sated = Futures.done();

  /** The outcome of the transformer's flush or cancel, of which only one runs. */
  private @Nullable CompletableFuture<@Nullable Void> finished;

  TransformStreamDefaultController(
      Environment environment, Transformer transformer, ChunkQueue input, ChunkQueue output) {
    this.environment = environment;
    this.transformer = transformer;
    writable = new WritableStream(environment, new Input(), input);
    readable = new ReadableStream(environment, new Output(), output);
    CompletableFuture<?> start = transformer.start(this);
    if (start.isDone() && !start.isCompletedExceptionally()) {
      started.complete(null);
    }
    Futures.upon(environment, start, () -> started.complete(null), started::completeExceptionally);
  }

  TransformStreamDefaultController(Environment environment, Transformer transformer) {
    this(environment, transformer, new ChunkQueue(1), new ChunkQueue(0));
  }

  public @Nullable Double getDesiredSize() {
    return readable.controller.getDesiredSize();
  }

  public void enqueue() {
    enqueue(ScriptValue.UNDEFINED);
  }

  public void enqueue(@Nullable Object chunk) {
    readable.controller.checkOpen("enqueue");
    try {
      readable.offer(chunk);
    } catch (ScriptException | RangeError e) {
      failWritable(e);
      throw Objects.requireNonNullElse(readable.error, e);
    }
    if (!readable.controller.wantsChunk() && wanted.isDone()) {
      wanted = new CompletableFuture<>();
      sated.complete(null);
    }
  }

  public void error() {
    error(ScriptValue.UNDEFINED);
  }

  public void error(@Nullable Object reason) {
    fail(environment.realm().toException(reason));
  }

  public void terminate() {
    readable.end();
    failWritable(new IllegalArgumentException("The transform stream was terminated"));
  }

  /** Runs the steps once the readable side wants a chunk, unless the stream fails first. */
  CompletableFuture<?> whenWanted(Supplier<CompletableFuture<?>> steps) {
    return Futures.then(
        environment,
        wanted,
        () ->
            writable.error == null ? steps.get() : CompletableFuture.failedFuture(writable.error));
  }

  private void fail(RuntimeException cause) {
    readable.controller.fail(cause);
    failWritable(cause);
  }

  private void failWritable(RuntimeException cause) {
    writable.fail(cause);
    wanted.complete(null);
  }

  private CompletableFuture<?> transform(@Nullable Object chunk) {
    CompletableFuture<@Nullable Void> result = new CompletableFuture<>();
    Futures.upon(
        environment,
        finished == null ? Futures.attempt(() -> transformer.transform(chunk, this)) : finished,
        () -> result.complete(null),
        cause -> {
          fail(cause);
          result.completeExceptionally(cause);
        });
    return result;
  }

  /** Runs the transformer's last step, unless the other side has done so. */
  private CompletableFuture<?> finish(Supplier<CompletableFuture<?>> lastStep, Runnable then) {
    if (finished != null) {
      return finished;
    }
    CompletableFuture<@Nullable Void> result = new CompletableFuture<>();
    finished = result;
    Futures.upon(
        environment,
        Futures.attempt(lastStep),
        () -> {
          if (readable.error == null) {
            result.complete(null);
          } else {
            result.completeExceptionally(readable.error);
          }
          then.run();
        },
        cause -> {
          fail(cause);
          result.completeExceptionally(Objects.requireNonNullElse(readable.error, cause));
        });
    return result;
  }

  /** Passes one side's failure to the other: at once, or after the transformer's cancel. */
  private CompletableFuture<?> cancel(@Nullable Object reason, Runnable failOtherSide) {
    if (transformer.hasCancel()) {
      return finish(() -> transformer.cancel(reason), failOtherSide);
    }
    failOtherSide.run();
    return Futures.done();
  }

  private final class Input implements Sink {
    @Override
    public CompletableFuture<?> start(WritableStreamDefaultController unused) {
      return Futures.follow(environment, started);
    }

    @Override
    public CompletableFuture<?> write(
        @Nullable Object chunk, WritableStreamDefaultController unused) {
      return wanted.isDone() ? transform(chunk) : whenWanted(() -> transform(chunk));
    }

    @Override
    public CompletableFuture<?> close() {
      return finish(() -> transformer.flush(TransformStreamDefaultController.this), readable::end);
    }

    @Override
    public CompletableFuture<?> abort(RuntimeException reason) {
      return cancel(reason, () -> readable.controller.fail(reason));
    }
  }

  private final class Output implements Source {
    @Override
    public CompletableFuture<?> start(StreamController unused) {
      return Futures.follow(environment, started);
    }

    @Override
    public CompletableFuture<?> pull(StreamController unused) {
      sated = new CompletableFuture<>();
      wanted.complete(null);
      return sated;
    }

    @Override
    public CompletableFuture<?> cancel(@Nullable Object reason) {
      return TransformStreamDefaultController.this.cancel(
          reason, () -> failWritable(environment.realm().toException(reason)));
    }
  }
}
