package dev.pollard.webapi.streams;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.RangeError;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Where a writable stream puts its chunks. */
public interface Sink {
  CompletableFuture<?> start(WritableStreamDefaultController controller);

  CompletableFuture<?> write(@Nullable Object chunk, WritableStreamDefaultController controller);

  CompletableFuture<?> close();

  CompletableFuture<?> abort(RuntimeException reason);

  /** The stream for script's sink. */
  static WritableStream create(
      Environment environment, @Nullable Object given, QueuingStrategy strategy) {
    Hooks hooks = new Hooks(environment, given, "abort", "close", "start", "write");
    if (!ScriptValue.UNDEFINED.equals(hooks.read("type"))) {
      throw new RangeError("WritableStream: a sink cannot have a type");
    }
    Sink sink =
        new Sink() {
          @Override
          public CompletableFuture<?> start(WritableStreamDefaultController controller) {
            return hooks.call("start", controller);
          }

          @Override
          public CompletableFuture<?> write(
              @Nullable Object chunk, WritableStreamDefaultController controller) {
            return hooks.call("write", chunk, controller);
          }

          @Override
          public CompletableFuture<?> close() {
            return hooks.call("close");
          }

          @Override
          public CompletableFuture<?> abort(RuntimeException reason) {
            return hooks.call("abort", reason);
          }
        };
    return new WritableStream(environment, sink, new ChunkQueue(strategy, 1));
  }

  static WritableStream create(Environment environment) {
    return create(environment, null, QueuingStrategy.DEFAULT);
  }
}
