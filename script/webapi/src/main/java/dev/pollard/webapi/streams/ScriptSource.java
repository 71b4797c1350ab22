package dev.pollard.webapi.streams;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.RangeError;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The underlying source that script gives to {@code new ReadableStream}. */
public final class ScriptSource implements Source {
  /** Every read allocates this much, so it must not be enough to fill the heap. */
  private static final int MAX_AUTO_ALLOCATE_SIZE = 64 << 20;

  private final Hooks hooks;

  private ScriptSource(Hooks hooks) {
    this.hooks = hooks;
  }

  public static ReadableStream create(Environment environment) {
    return create(environment, null, QueuingStrategy.DEFAULT);
  }

  public static ReadableStream create(
      Environment environment, @Nullable Object given, QueuingStrategy strategy) {
    Long chunkSize =
        environment.realm().toDictionary(given, ByteSourceOptions.class).getAutoAllocateChunkSize();
    Hooks hooks = new Hooks(environment, given, "cancel", "pull", "start");
    Object type = hooks.read("type");
    Source source = new ScriptSource(hooks);
    if (ScriptValue.UNDEFINED.equals(type)) {
      return new ReadableStream(environment, source, new ChunkQueue(strategy, 1));
    } else if (!environment.realm().toDomString(type).equals("bytes")) {
      throw new IllegalArgumentException("ReadableStream: " + type + " is no type of stream");
    } else if (strategy.getSize() != null) {
      throw new RangeError("ReadableStream: a stream of bytes cannot have a size function");
    }
    double highWaterMark = ChunkQueue.highWaterMark(strategy, 0);
    if (chunkSize != null && chunkSize == 0) {
      throw new IllegalArgumentException("ReadableStream: autoAllocateChunkSize cannot be 0");
    }
    int size = chunkSize == null ? 0 : (int) Math.min(chunkSize, MAX_AUTO_ALLOCATE_SIZE);
    return new ReadableStream(environment, source, highWaterMark, size);
  }

  @Override
  public CompletableFuture<?> start(StreamController controller) {
    return hooks.call("start", controller);
  }

  @Override
  public CompletableFuture<?> pull(StreamController controller) {
    return hooks.call("pull", controller);
  }

  @Override
  public CompletableFuture<?> cancel(@Nullable Object reason) {
    return hooks.call("cancel", reason);
  }
}
