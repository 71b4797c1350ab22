package dev.pollard.webapi.streams;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.RangeError;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** What a transform stream does with its chunks. */
public interface Transformer {
  default CompletableFuture<?> start(TransformStreamDefaultController controller) {
    return Futures.done();
  }

  CompletableFuture<?> transform(
      @Nullable Object chunk, TransformStreamDefaultController controller);

  CompletableFuture<?> flush(TransformStreamDefaultController controller);

  default boolean hasCancel() {
    return false;
  }

  default CompletableFuture<?> cancel(@Nullable Object reason) {
    return Futures.done();
  }

  /** The stream for script's transformer. */
  static TransformStream create(
      Environment environment,
      @Nullable Object given,
      QueuingStrategy input,
      QueuingStrategy output) {
    Hooks hooks = new Hooks(environment, given, "cancel", "flush", "start", "transform");
    if (!ScriptValue.UNDEFINED.equals(hooks.read("readableType"))
        || !ScriptValue.UNDEFINED.equals(hooks.read("writableType"))) {
      throw new RangeError("TransformStream: a transformer cannot have a type");
    }
    Transformer transformer =
        new Transformer() {
          @Override
          public CompletableFuture<?> start(TransformStreamDefaultController controller) {
            return hooks.call("start", controller);
          }

          @Override
          public CompletableFuture<?> transform(
              @Nullable Object chunk, TransformStreamDefaultController controller) {
            if (!hooks.has("transform")) {
              controller.enqueue(chunk);
            }
            return hooks.call("transform", chunk, controller);
          }

          @Override
          public CompletableFuture<?> flush(TransformStreamDefaultController controller) {
            return hooks.call("flush", controller);
          }

          @Override
          public boolean hasCancel() {
            return hooks.has("cancel");
          }

          @Override
          public CompletableFuture<?> cancel(@Nullable Object reason) {
            return hooks.call("cancel", reason);
          }
        };
    return new TransformStream(
        new TransformStreamDefaultController(
            environment, transformer, new ChunkQueue(input, 1), new ChunkQueue(output, 0)));
  }

  static TransformStream create(Environment environment) {
    return create(environment, null, QueuingStrategy.DEFAULT, QueuingStrategy.DEFAULT);
  }
}
