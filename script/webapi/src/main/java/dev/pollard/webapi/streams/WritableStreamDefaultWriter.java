package dev.pollard.webapi.streams;

import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Holds a writable stream's lock, and writes chunks to it. */
public final class WritableStreamDefaultWriter extends PlatformObject {
  private final WritableStream stream;
  private CompletableFuture<@Nullable Void> closed = new CompletableFuture<>();
  private CompletableFuture<@Nullable Void> ready = new CompletableFuture<>();

  public WritableStreamDefaultWriter(WritableStream stream) {
    stream.checkUnlocked("getWriter");
    this.stream = stream;
    if (stream.ended && stream.error != null) {
      closed = Futures.failQuietly(stream.environment, closed, stream.error);
    } else if (stream.ended) {
      closed.complete(null);
    }
    stream.writer = this;
    updateReady();
  }

  public CompletableFuture<@Nullable Void> getClosed() {
    return closed;
  }

  public CompletableFuture<@Nullable Void> getReady() {
    return ready;
  }

  public @Nullable Double getDesiredSize() {
    if (held("desiredSize").error != null) {
      return null;
    }
    return stream.ended ? 0 : stream.queue.room();
  }

  public CompletableFuture<@Nullable Void> abort() {
    return abort(ScriptValue.UNDEFINED);
  }

  public CompletableFuture<@Nullable Void> abort(@Nullable Object reason) {
    return held("abort").abandon(stream.environment.realm().toException(reason));
  }

  public CompletableFuture<@Nullable Void> close() {
    return held("close").requestClose();
  }

  public CompletableFuture<@Nullable Void> write() {
    return write(ScriptValue.UNDEFINED);
  }

  public CompletableFuture<@Nullable Void> write(@Nullable Object chunk) {
    return held("write").write(chunk, this);
  }

  public void releaseLock() {
    if (stream.writer == this) {
      RuntimeException released = new IllegalArgumentException("The writer was released");
      stream.writer = null;
      ready = Futures.failQuietly(stream.environment, ready, released);
      closed = Futures.failQuietly(stream.environment, closed, released);
    }
  }

  void updateReady() {
    if (ready.isCompletedExceptionally()) {
      return;
    }
    if (stream.error != null) {
      ready = Futures.failQuietly(stream.environment, ready, stream.error);
    } else if (!stream.hasBackpressure()) {
      ready.complete(null);
    } else if (ready.isDone()) {
      ready = new CompletableFuture<>();
    }
  }

  private WritableStream held(String operation) {
    if (stream.writer != this) {
      throw new IllegalArgumentException(operation + ": the writer was released");
    }
    return stream;
  }
}
