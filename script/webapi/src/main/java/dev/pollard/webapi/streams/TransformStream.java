package dev.pollard.webapi.streams;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.webidl.RangeError;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A <a href="https://streams.spec.whatwg.org/#ts-class">pair of streams</a> with a transformer
 * between them, which is given a chunk only when the readable side wants one.
 */
public final class TransformStream extends PlatformObject {
  final Environment environment;
  private final Transformer transformer;
  private final TransformStreamDefaultController controller;
  private final CompletableFuture<@Nullable Void> started = new CompletableFuture<>();
  private final ReadableStream readable;
  private final WritableStream writable;

  /** Pending while the readable side wants nothing. */
  private CompletableFuture<@Nullable Void> wanted = new CompletableFuture<>();

  /** Pending while it does. */
  private CompletableFuture<@Nullable Void> sated = Futures.done();

  private @Nullable CompletableFuture<@Nullable Void> finished;

  TransformStream(
      Environment environment, Transformer transformer, ChunkQueue input, ChunkQueue output) {
    this.environment = environment;
    this.transformer = transformer;
    controller = new TransformStreamDefaultController(this);
    writable = new WritableStream(environment, new Input(), input);
    readable = new ReadableStream(environment, new Output(), output);
    Futures.upon(
        environment,
        transformer.start(controller),
        () -> started.complete(null),
        started::completeExceptionally);
  }

  TransformStream(Environment environment, Transformer transformer) {
    this(environment, transformer, new ChunkQueue(1), new ChunkQueue(0));
  }

  public ReadableStream getReadable() {
    return readable;
  }

  public WritableStream getWritable() {
    return writable;
  }

  void enqueue(@Nullable Object chunk) {
    readable.controller.checkOpen("enqueue");
    try {
      readable.controller.enqueue(chunk);
    } catch (ScriptException | RangeError e) {
      failWritable(e);
      throw e;
    }
    if (!readable.controller.wantsChunk() && wanted.isDone()) {
      wanted = new CompletableFuture<>();
      sated.complete(null);
    }
  }

  void fail(RuntimeException cause) {
    readable.controller.fail(cause);
    failWritable(cause);
  }

  void failWritable(RuntimeException cause) {
    writable.fail(cause);
    wanted.complete(null);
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
          result.completeExceptionally(cause);
        });
    return result;
  }

  private final class Input implements Sink {
    @Override
    public CompletableFuture<?> start(WritableStreamDefaultController unused) {
      return started;
    }

    @Override
    public CompletableFuture<?> write(
        @Nullable Object chunk, WritableStreamDefaultController unused) {
      CompletableFuture<@Nullable Void> result = new CompletableFuture<>();
      Consumer<RuntimeException> failed =
          cause -> {
            fail(cause);
            result.completeExceptionally(cause);
          };
      Runnable transform =
          () -> Futures.upon(environment, transform(chunk), () -> result.complete(null), failed);
      Futures.upon(environment, wanted, transform, failed);
      return result;
    }

    private CompletableFuture<?> transform(@Nullable Object chunk) {
      return writable.error == null
          ? Futures.attempt(() -> transformer.transform(chunk, controller))
          : CompletableFuture.failedFuture(writable.error);
    }

    @Override
    public CompletableFuture<?> close() {
      return finish(() -> transformer.flush(controller), readable.controller::closeIfOpen);
    }

    @Override
    public CompletableFuture<?> abort(RuntimeException reason) {
      return finish(() -> transformer.cancel(reason), () -> readable.controller.fail(reason));
    }
  }

  private final class Output implements Source {
    @Override
    public CompletableFuture<?> start(ReadableStreamDefaultController unused) {
      return started;
    }

    @Override
    public CompletableFuture<?> pull(ReadableStreamDefaultController unused) {
      sated = new CompletableFuture<>();
      wanted.complete(null);
      return sated;
    }

    @Override
    public CompletableFuture<?> cancel(@Nullable Object reason) {
      return finish(
          () -> transformer.cancel(reason),
          () -> failWritable(environment.realm().toException(reason)));
    }
  }
}
