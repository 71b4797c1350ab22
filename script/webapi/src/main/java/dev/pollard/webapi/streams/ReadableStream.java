package dev.pollard.webapi.streams;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayDeque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A <a href="https://streams.spec.whatwg.org/#rs-class">stream to read from</a>. */
public final class ReadableStream extends PlatformObject {
  final Environment environment;
  final ReadableStreamDefaultController controller;
  final ArrayDeque<ReadRequest> reads = new ArrayDeque<>();
  @Nullable ReadableStreamDefaultReader reader;
  @Nullable RuntimeException error;
  boolean closed;
  private boolean disturbed;

  ReadableStream(Environment environment, Source source, ChunkQueue queue) {
    this.environment = environment;
    controller = new ReadableStreamDefaultController(this, source, queue);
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

  public ReadableStreamDefaultReader getReader(ReadableStreamGetReaderOptions options) {
    if (options.getMode() != null) {
      throw new IllegalArgumentException(
          "getReader: this stream has no reader of the mode " + options.getMode());
    }
    return new ReadableStreamDefaultReader(this);
  }

  public ReadableStream pipeThrough(ReadableWritablePair transform, StreamPipeOptions options) {
    var unused = pipeTo(transform.getWritable(), options);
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
      request.onClose().run();
    } else {
      controller.serve(request);
    }
  }

  CompletableFuture<@Nullable Void> abandon(@Nullable Object reason) {
    disturbed = true;
    if (!isReadable()) {
      return error == null ? Futures.done() : CompletableFuture.failedFuture(error);
    }
    finish();
    return Futures.follow(environment, controller.cancelSource(reason));
  }

  void finish() {
    closed = true;
    if (reader != null) {
      reader.getClosed().complete(null);
    }
    while (!reads.isEmpty()) {
      reads.remove().onClose().run();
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
