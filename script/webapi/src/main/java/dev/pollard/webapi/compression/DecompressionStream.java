package dev.pollard.webapi.compression;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.webapi.streams.BuiltInTransform;
import dev.pollard.webapi.streams.TransformStreamDefaultController;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Decompresses chunks of bytes. A small chunk can hold gigabytes, so they come only as they are
 * read.
 */
public final class DecompressionStream extends BuiltInTransform {
  /** How much one chunk may give before the rest waits for a reader. */
  private static final int MAX_BYTES_AHEAD = 16 << 20;

  private final Decompressor decompressor;

  public DecompressionStream(Environment environment, CompressionFormat format) {
    super(environment);
    decompressor = new Decompressor(format);
  }

  @Override
  public CompletableFuture<?> transform(
      @Nullable Object chunk, TransformStreamDefaultController controller) {
    decompressor.feed(bytesOf(chunk));
    CompletableFuture<@Nullable Void> result = new CompletableFuture<>();
    drain(result);
    return result;
  }

  private void drain(CompletableFuture<@Nullable Void> result) {
    for (int emitted = 0; emitted < MAX_BYTES_AHEAD; ) {
      byte[] piece = decompressor.next();
      if (piece.length == 0) {
        result.complete(null);
        return;
      }
      emit(piece);
      emitted += piece.length;
    }
    var unused =
        whenWanted(
                () -> {
                  drain(result);
                  return done();
                })
            .exceptionally(
                failure -> {
                  result.completeExceptionally(failure);
                  return null;
                });
  }

  @Override
  public CompletableFuture<?> flush(TransformStreamDefaultController controller) {
    decompressor.finish();
    return done();
  }
}
