package dev.pollard.webapi.streams;

import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Holds a readable stream's lock. */
public abstract sealed class StreamReader extends PlatformObject
    permits ReadableStreamDefaultReader, ReadableStreamBYOBReader {
  private final ReadableStream stream;
  private CompletableFuture<@Nullable Void> closed = new CompletableFuture<>();

  StreamReader(ReadableStream stream) {
    stream.checkUnlocked("getReader");
    this.stream = stream;
    if (stream.error != null) {
      closed = Futures.failQuietly(stream.environment, closed, stream.error);
    } else if (stream.closed) {
      closed.complete(null);
    }
    stream.reader = this;
  }

  public CompletableFuture<@Nullable Void> getClosed() {
    return closed;
  }

  public CompletableFuture<@Nullable Void> cancel() {
    return cancel(ScriptValue.UNDEFINED);
  }

  public CompletableFuture<@Nullable Void> cancel(@Nullable Object reason) {
    return held("cancel").abandon(reason);
  }

  public void releaseLock() {
    if (holdsLock()) {
      RuntimeException released = new IllegalArgumentException("The reader was released");
      stream.reader = null;
      closed = Futures.failQuietly(stream.environment, closed, released);
      stream.controller.readerReleased();
      stream.failReads(released);
    }
  }

  boolean holdsLock() {
    return stream.reader == this;
  }

  ReadableStream held(String operation) {
    if (!holdsLock()) {
      throw new IllegalArgumentException(operation + ": the reader was released");
    }
    return stream;
  }
}
