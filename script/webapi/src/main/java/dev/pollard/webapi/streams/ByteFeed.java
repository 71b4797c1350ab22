package dev.pollard.webapi.streams;

import dev.pollard.html.internal.browsing.Environment;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A stream of bytes that Java fills as they arrive. Once it has ended, further calls do nothing.
 */
public final class ByteFeed {
  private final ReadableStream stream;

  /**
   * @param onPull runs when a read is waiting and no bytes are left. It may throw a {@code
   *     TypeError}
   * @param onCancel takes the reason that script gave
   */
  public ByteFeed(Environment environment, Runnable onPull, Consumer<@Nullable Object> onCancel) {
    Source source =
        new Source() {
          @Override
          public CompletableFuture<?> pull(ReadableStreamDefaultController controller) {
            onPull.run();
            return Futures.done();
          }

          @Override
          public CompletableFuture<?> cancel(@Nullable Object reason) {
            onCancel.accept(reason);
            return Futures.done();
          }
        };
    stream = new ReadableStream(environment, source, new ChunkQueue(0));
  }

  public ReadableStream stream() {
    return stream;
  }

  /** Adds a copy of the bytes. */
  public void enqueue(byte[] bytes) {
    if (bytes.length > 0 && stream.controller.isOpen()) {
      stream.controller.enqueue(stream.environment.realm().newUint8Array(bytes));
    }
  }

  public void close() {
    stream.controller.closeIfOpen();
  }

  public void fail(RuntimeException cause) {
    stream.controller.fail(cause);
  }
}
