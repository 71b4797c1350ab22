package dev.pollard.webapi.streams;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A <a href="https://streams.spec.whatwg.org/#generictransformstream">transform stream</a> that is
 * its own transformer.
 */
public abstract class BuiltInTransform extends PlatformObject implements Transformer {
  protected final Environment environment;

  private final TransformStreamDefaultController controller;

  @SuppressWarnings("this-escape") // Of the transformer's methods, only the empty start runs now.
  protected BuiltInTransform(Environment environment) {
    this.environment = environment;
    controller = new TransformStreamDefaultController(environment, this);
  }

  public ReadableStream getReadable() {
    return controller.readable;
  }

  public WritableStream getWritable() {
    return controller.writable;
  }

  protected byte[] bytesOf(@Nullable Object chunk) {
    return ByteStreams.bytesOf(environment, chunk, "BufferSource");
  }

  /** Enqueues the bytes as a {@code Uint8Array}, unless there are none. */
  protected void emit(byte[] bytes) {
    if (bytes.length > 0) {
      controller.enqueue(
          environment.realm().wrapBytes(bytes).newView("Uint8Array", 0, bytes.length));
    }
  }

  /** Runs the steps once all that was enqueued has been read, and a further read is waiting. */
  protected CompletableFuture<?> whenWanted(Supplier<CompletableFuture<?>> steps) {
    return controller.whenWanted(steps);
  }

  protected static CompletableFuture<?> done() {
    return Futures.done();
  }
}
