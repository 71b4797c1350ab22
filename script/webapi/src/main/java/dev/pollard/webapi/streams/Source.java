package dev.pollard.webapi.streams;

import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where a readable stream gets its chunks. */
interface Source {
  default CompletableFuture<?> start(StreamController controller) {
    return Futures.done();
  }

  CompletableFuture<?> pull(StreamController controller);

  default CompletableFuture<?> cancel(@Nullable Object reason) {
    return Futures.done();
  }

  /** A source that has nothing to do at the start, and that needs no time to pull. */
  static Source of(Runnable pull, Function<@Nullable Object, CompletableFuture<?>> cancel) {
    return new Source() {
      @Override
      public CompletableFuture<?> pull(StreamController controller) {
        pull.run();
        return Futures.done();
      }

      @Override
      public CompletableFuture<?> cancel(@Nullable Object reason) {
        return cancel.apply(reason);
      }
    };
  }
}
