package dev.pollard.webapi.streams;

import dev.pollard.html.scripting.ScriptException;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.RangeError;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Queues a source's chunks, and asks it for more while there is room or a read is waiting. */
public final class ReadableStreamDefaultController extends PlatformObject {
  private final ReadableStream stream;
  private final Source source;
  private final ChunkQueue queue;
  private boolean closeRequested;
  private boolean started;
  private boolean pulling;
  private boolean pullAgain;

  ReadableStreamDefaultController(ReadableStream stream, Source source, ChunkQueue queue) {
    this.stream = stream;
    this.source = source;
    this.queue = queue;
  }

  public @Nullable Double getDesiredSize() {
    if (stream.error != null) {
      return null;
    }
    return stream.closed ? 0 : queue.room();
  }

  public void close() {
    checkOpen("close");
    closeIfOpen();
  }

  public void enqueue() {
    enqueue(ScriptValue.UNDEFINED);
  }

  public void enqueue(@Nullable Object chunk) {
    checkOpen("enqueue");
    if (stream.reads.isEmpty()) {
      try {
        queue.add(chunk);
      } catch (ScriptException | RangeError e) {
        fail(e);
        throw e;
      }
    } else {
      stream.reads.remove().onChunk().accept(chunk);
    }
    pullIfNeeded();
  }

  public void error() {
    error(ScriptValue.UNDEFINED);
  }

  public void error(@Nullable Object reason) {
    fail(stream.environment.realm().toException(reason));
  }

  void start() {
    Runnable begin =
        () -> {
          started = true;
          pullIfNeeded();
        };
    Futures.upon(stream.environment, source.start(this), begin, this::fail);
  }

  boolean isOpen() {
    return !closeRequested && stream.isReadable();
  }

  void checkOpen(String operation) {
    if (!isOpen()) {
      throw new IllegalArgumentException(operation + ": the stream is closed or has failed");
    }
  }

  void closeIfOpen() {
    if (isOpen()) {
      closeRequested = true;
      if (queue.isEmpty()) {
        stream.finish();
      }
    }
  }

  void fail(RuntimeException cause) {
    if (stream.isReadable()) {
      queue.clear();
      stream.fail(cause);
    }
  }

  void serve(ReadRequest request) {
    if (queue.isEmpty()) {
      stream.reads.add(request);
      pullIfNeeded();
      return;
    }
    Object chunk = queue.remove();
    if (closeRequested && queue.isEmpty()) {
      stream.finish();
    } else {
      pullIfNeeded();
    }
    request.onChunk().accept(chunk);
  }

  CompletableFuture<?> cancelSource(@Nullable Object reason) {
    queue.clear();
    return Futures.attempt(() -> source.cancel(reason));
  }

  boolean wantsChunk() {
    return isOpen() && started && (!stream.reads.isEmpty() || queue.room() > 0);
  }

  private void pullIfNeeded() {
    if (!wantsChunk()) {
      return;
    }
    if (pulling) {
      pullAgain = true;
    } else {
      pulling = true;
      Futures.upon(
          stream.environment, Futures.attempt(() -> source.pull(this)), this::pulled, this::fail);
    }
  }

  private void pulled() {
    pulling = false;
    if (pullAgain) {
      pullAgain = false;
      pullIfNeeded();
    }
  }
}
