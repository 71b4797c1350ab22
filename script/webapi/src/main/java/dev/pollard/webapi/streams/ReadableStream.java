package dev.pollard.webapi.streams;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.ScriptBuffer;
import dev.pollard.html.internal.messaging.Transferable;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A <a href="https://streams.spec.whatwg.org/#rs-class">stream to read from</a>. */
public final class ReadableStream extends PlatformObject implements Transferable {
  final Environment environment;
  final StreamController controller;
  final ArrayDeque<ReadRequest> reads = new ArrayDeque<>();
  @Nullable StreamReader reader;
  @Nullable RuntimeException error;
  boolean closed;
  private boolean disturbed;

  ReadableStream(Environment environment, Source source, ChunkQueue queue) {
    this.environment = environment;
    controller = new ReadableStreamDefaultController(this, source, queue);
    controller.start();
  }

  /** Makes a stream of bytes. */
  ReadableStream(
      Environment environment, Source source, double highWaterMark, int autoAllocateSize) {
    this.environment = environment;
    controller = new ReadableByteStreamController(this, source, highWaterMark, autoAllocateSize);
    controller.start();
  }

  public boolean getLocked() {
    return reader != null;
  }

  /** Whether it has ever been read from or canceled. */
  public boolean isDisturbed() {
    return disturbed;
  }

  public CompletableFuture<@Nullable Void> cancel() {
    return cancel(ScriptValue.UNDEFINED);
  }

  public CompletableFuture<@Nullable Void> cancel(@Nullable Object reason) {
    checkUnlocked("cancel");
    return abandon(reason);
  }

  public StreamReader getReader(ReadableStreamGetReaderOptions options) {
    return options.getMode() == null
        ? new ReadableStreamDefaultReader(this)
        : new ReadableStreamBYOBReader(this);
  }

  public ReadableStream pipeThrough(ReadableWritablePair transform, StreamPipeOptions options) {
    pipeQuietly(transform.getWritable(), options);
    return transform.getReadable();
  }

  public CompletableFuture<@Nullable Void> pipeTo(
      WritableStream destination, StreamPipeOptions options) {
    checkUnlocked("pipeTo");
    destination.checkUnlocked("pipeTo");
    disturbed = true;
    return new Pipe(this, destination, options).start();
  }

  public List<ReadableStream> tee() {
    return new Tee(this).branches();
  }

  public ReadableStreamIterator values(ReadableStreamIteratorOptions options) {
    return new ReadableStreamIterator(this, options.getPreventCancel());
  }

  @Override
  public boolean canTransfer() {
    return !getLocked();
  }

  @Override
  public Function<Environment, PlatformObject> transfer() {
    return StreamLink.transfer(this)::apply;
  }

  /** Pipes for a caller that has no use for the outcome, which the two streams show anyway. */
  void pipeQuietly(WritableStream destination, StreamPipeOptions options) {
    var unused = pipeTo(destination, options);
  }

  /** Enqueues a chunk, unless the stream is closing or has ended. */
  void offer(@Nullable Object chunk) {
    if (!controller.isOpen()) {
      return;
    }
    if (controller instanceof ReadableByteStreamController bytes) {
      bytes.enqueue((ScriptBuffer) Objects.requireNonNull(chunk));
    } else {
      ((ReadableStreamDefaultController) controller).enqueue(chunk);
    }
  }

  /**
   * Closes the stream for a source that has no more, and ends the reads that wait with a buffer.
   */
  void end() {
    closeQuietly();
    if (closed && controller instanceof ReadableByteStreamController bytes) {
      bytes.returnBuffers();
    }
  }

  void closeQuietly() {
    try {
      controller.closeIfOpen();
    } catch (IllegalArgumentException partOfAnElement) {
      // The stream has failed with this error, so its reader hears of it.
    }
  }

  void checkUnlocked(String operation) {
    if (getLocked()) {
      throw new IllegalArgumentException(operation + ": the stream is locked to a reader");
    }
  }

  boolean isReadable() {
    return !closed && error == null;
  }

  void read(ReadRequest request) {
    disturbed = true;
    if (error != null) {
      request.onError().accept(error);
    } else if (closed) {
      request.onClose().accept(ScriptValue.UNDEFINED);
    } else {
      controller.serve(request);
    }
  }

  void readInto(ScriptBuffer view, int minimumElements, ReadRequest request) {
    disturbed = true;
    if (error != null) {
      request.onError().accept(error);
    } else {
      ((ReadableByteStreamController) controller).serveInto(view, minimumElements, request);
    }
  }

  CompletableFuture<@Nullable Void> abandon(@Nullable Object reason) {
    disturbed = true;
    if (!isReadable()) {
      return error == null ? Futures.done() : CompletableFuture.failedFuture(error);
    }
    finish();
    closeReads();
    return Futures.follow(environment, controller.cancelSource(reason));
  }

  void finish() {
    closed = true;
    if (reader != null) {
      reader.getClosed().complete(null);
    }
    // A read into a buffer goes on until the source hands that buffer back.
    if (reader instanceof ReadableStreamDefaultReader) {
      closeReads();
    }
  }

  private void closeReads() {
    while (!reads.isEmpty()) {
      reads.remove().onClose().accept(ScriptValue.UNDEFINED);
    }
  }

  void fail(RuntimeException cause) {
    error = cause;
    if (reader != null) {
      environment.realm().markHandled(reader.getClosed());
      reader.getClosed().completeExceptionally(cause);
    }
    failReads(cause);
  }

  void failReads(RuntimeException cause) {
    while (!reads.isEmpty()) {
      reads.remove().onError().accept(cause);
    }
  }
}
