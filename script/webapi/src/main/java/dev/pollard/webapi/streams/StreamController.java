package dev.pollard.webapi.streams;

import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Asks a readable stream's source for more while there is room or a read is waiting. */
public abstract sealed class StreamController extends PlatformObject
    permits ReadableStreamDefaultController, ReadableByteStreamController {
  final ReadableStream stream;
  boolean closeRequested;

  /** Null once the stream has ended, so that the source can be collected. */
  private @Nullable Source source;

  private boolean started;
  private boolean pulling;
  private boolean pullAgain;

  StreamController(ReadableStream stream, Source source) {
    this.stream = stream;
    this.source = source;
  }

  /** How much more the queue wants. It is negative if the queue is overfull. */
  abstract double room();

  abstract void clearQueue();

  /** Answers a read of a default reader, now or when there is a chunk. */
  abstract void serve(ReadRequest request);

  /** Closes the stream once the queue has been read, unless it is closing or has ended. */
  abstract void closeIfOpen();

  void readerReleased() {}

  public @Nullable Double getDesiredSize() {
    if (stream.error != null) {
      return null;
    }
    return stream.closed ? 0 : room();
  }

  public void close() {
    checkOpen("close");
    closeIfOpen();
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
    Futures.upon(stream.environment, Objects.requireNonNull(source).start(this), begin, this::fail);
  }

  boolean isOpen() {
    return !closeRequested && stream.isReadable();
  }

  void checkOpen(String operation) {
    if (!isOpen()) {
      throw new IllegalArgumentException(operation + ": the stream is closed or has failed");
    }
  }

  void finish() {
    source = null;
    stream.finish();
  }

  void fail(RuntimeException cause) {
    if (stream.isReadable()) {
      source = null;
      clearQueue();
      stream.fail(cause);
    }
  }

  CompletableFuture<?> cancelSource(@Nullable Object reason) {
    Source canceled = Objects.requireNonNull(source);
    source = null;
    clearQueue();
    return Futures.attempt(() -> canceled.cancel(reason));
  }

  boolean wantsChunk() {
    return isOpen() && started && (!stream.reads.isEmpty() || room() > 0);
  }

  void pullIfNeeded() {
    Source asked = source;
    if (asked == null || !wantsChunk()) {
      return;
    }
    if (pulling) {
      pullAgain = true;
    } else {
      pulling = true;
      Futures.upon(
          stream.environment, Futures.attempt(() -> asked.pull(this)), this::pulled, this::fail);
    }
  }

  /** Goes on after a read has taken something from the queue. */
  void afterTaking(boolean queueIsEmpty) {
    if (closeRequested && queueIsEmpty) {
      finish();
    } else {
      pullIfNeeded();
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
