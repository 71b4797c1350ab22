package dev.pollard.webapi.streams;

import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What {@code for await} reads a stream with. Each step waits for the one before. */
public final class ReadableStreamIterator extends PlatformObject {
  private final ReadableStream stream;
  private final ReadableStreamDefaultReader reader;
  private final boolean preventCancel;
  private CompletableFuture<?> last = Futures.done();

  ReadableStreamIterator(ReadableStream stream, boolean preventCancel) {
    this.stream = stream;
    this.preventCancel = preventCancel;
    reader = new ReadableStreamDefaultReader(stream);
  }

  public ReadableStreamIterator values() {
    return this;
  }

  public CompletableFuture<@Nullable Object> next() {
    return step(ScriptValue.UNDEFINED, this::read);
  }

  public CompletableFuture<@Nullable Object> stop() {
    return stop(ScriptValue.UNDEFINED);
  }

  public CompletableFuture<@Nullable Object> stop(@Nullable Object value) {
    return step(
        value,
        result -> {
          CompletableFuture<?> canceled = preventCancel ? Futures.done() : stream.abandon(value);
          reader.releaseLock();
          Runnable end = () -> result.complete(ReadRequest.result(value, true));
          Futures.upon(stream.environment, canceled, end, result::completeExceptionally);
        });
  }

  private void read(CompletableFuture<@Nullable Object> result) {
    ReadRequest settle = ReadRequest.settling(result);
    stream.read(
        new ReadRequest(
            settle.onChunk(),
            nothing -> {
              reader.releaseLock();
              settle.onClose().accept(nothing);
            },
            error -> {
              reader.releaseLock();
              settle.onError().accept(error);
            }));
  }

  private CompletableFuture<@Nullable Object> step(
      @Nullable Object valueIfEnded, Consumer<CompletableFuture<@Nullable Object>> steps) {
    CompletableFuture<@Nullable Object> result = new CompletableFuture<>();
    Runnable run =
        () -> {
          if (reader.holdsLock()) {
            steps.accept(result);
          } else {
            result.complete(ReadRequest.result(valueIfEnded, true));
          }
        };
    CompletableFuture<?> before = last;
    last = Futures.follow(stream.environment, result);
    if (before.isDone()) {
      run.run();
    } else {
      Futures.upon(stream.environment, before, run, error -> run.run());
    }
    return result;
  }
}
