package dev.pollard.webapi.streams;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One <a href="https://streams.spec.whatwg.org/#read-request">read</a>, which ends in one way.
 *
 * @param onClose takes the view that a read into a buffer gets back, or else {@code undefined}
 */
record ReadRequest(
    Consumer<@Nullable Object> onChunk,
    Consumer<@Nullable Object> onClose,
    Consumer<RuntimeException> onError) {

  /** A read whose outcome settles the future as an iterator's result. */
  static ReadRequest settling(CompletableFuture<@Nullable Object> future) {
    return new ReadRequest(
        chunk -> future.complete(result(chunk, false)),
        last -> future.complete(result(last, true)),
        future::completeExceptionally);
  }

  static Map<String, @Nullable Object> result(@Nullable Object value, boolean done) {
    Map<String, @Nullable Object> result = new LinkedHashMap<>();
    result.put("done", done);
    result.put("value", value);
    return result;
  }
}
