package dev.pollard.webapi.streams;

import dev.pollard.html.internal.browsing.Environment;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A stream of bytes that Java fills as they arrive. Once it has ended, further calls do nothing.
 */
public final class ByteFeed {
  private final ReadableStream stream;

  /**
   * Makes an empty stream.
   *
   * @param onPull runs when a read is waiting and no bytes are left. It may throw a {@code
   *     TypeError}
   * @param onCancel takes the reason that script gave
   */
  public ByteFeed(Environment environment, Runnable onPull, Consumer<@Nullable Object> onCancel) {
    Source source =
        Source.of(
            onPull,
            reason -> {
              onCancel.accept(reason);
              return Futures.done();
            });
    stream = new ReadableStream(environment, source, 0, 0);
  }

  public ReadableStream stream() {
    return stream;
  }

  /** Adds a copy of the bytes. */
  public void enqueue(byte[] bytes) {
    if (bytes.length > 0) {
      stream.offer(stream.environment.realm().newUint8Array(bytes));
    }
  }

  public void close() {
    stream.end();
  }

  public void fail(RuntimeException cause) {
    stream.controller.fail(cause);
  }
}
