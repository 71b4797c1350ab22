package dev.pollard.webapi.streams;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.scripting.ScriptValue;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Where a readable stream gets its chunks. */
public interface Source {
  default CompletableFuture<?> start(ReadableStreamDefaultController controller) {
    return Futures.done();
  }

  CompletableFuture<?> pull(ReadableStreamDefaultController controller);

  default CompletableFuture<?> cancel(@Nullable Object reason) {
    return Futures.done();
  }

  /**
   * The stream for script's source. One of bytes is an ordinary stream that reads nothing ahead.
   */
  static ReadableStream create(
      Environment environment, @Nullable Object given, QueuingStrategy strategy) {
    Hooks hooks = new Hooks(environment, given, "cancel", "pull", "start");
    Object type = hooks.read("type");
    boolean bytes = !ScriptValue.UNDEFINED.equals(type);
    if (bytes && !environment.realm().toDomString(type).equals("bytes")) {
      throw new IllegalArgumentException("ReadableStream: " + type + " is no type of stream");
    }
    Source source =
        new Source() {
          @Override
          public CompletableFuture<?> start(ReadableStreamDefaultController controller) {
            return hooks.call("start", controller);
          }

          @Override
          public CompletableFuture<?> pull(ReadableStreamDefaultController controller) {
            return hooks.call("pull", controller);
          }

          @Override
          public CompletableFuture<?> cancel(@Nullable Object reason) {
            return hooks.call("cancel", reason);
          }
        };
    return new ReadableStream(environment, source, new ChunkQueue(strategy, bytes ? 0 : 1));
  }

  static ReadableStream create(Environment environment) {
    return create(environment, null, QueuingStrategy.DEFAULT);
  }
}
