package dev.pollard.webapi.streams;

import dev.pollard.events.AbortController;
import dev.pollard.events.internal.AbortSteps;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.messaging.Transferable;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.RangeError;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A <a href="https://streams.spec.whatwg.org/#ws-class">stream to write to</a>. Its sink does one
 * thing at a time, so an error takes full effect only when the sink is no longer busy.
 */
public final class WritableStream extends PlatformObject implements Transferable {
  final Environment environment;
  final ChunkQueue queue;
  @Nullable WritableStreamDefaultWriter writer;
  @Nullable RuntimeException error;

  /** Whether it has closed, or its error has taken full effect. */
  boolean ended;

  private final Sink sink;
  private final AbortController aborter;
  private final WritableStreamDefaultController controller;
  private final ArrayDeque<CompletableFuture<@Nullable Void>> writes = new ArrayDeque<>();
  private @Nullable CompletableFuture<@Nullable Void> closeRequest;
  private @Nullable CompletableFuture<@Nullable Void> abortRequest;
  private boolean sinkMustAbort;
  private boolean busy;

  WritableStream(Environment environment, Sink sink, ChunkQueue queue) {
    this.environment = environment;
    this.sink = sink;
    this.queue = queue;
    aborter = AbortSteps.create(environment);
    controller = new WritableStreamDefaultController(this, aborter.getSignal());
    busy = true;
    await(sink.start(controller), () -> {}, cause -> {});
  }

  public boolean getLocked() {
    return writer != null;
  }

  public CompletableFuture<@Nullable Void> abort() {
    return abort(ScriptValue.UNDEFINED);
  }

  public CompletableFuture<@Nullable Void> abort(@Nullable Object reason) {
    checkUnlocked("abort");
    return abandon(environment.realm().toException(reason));
  }

  public CompletableFuture<@Nullable Void> close() {
    checkUnlocked("close");
    return requestClose();
  }

  public WritableStreamDefaultWriter getWriter() {
    return new WritableStreamDefaultWriter(this);
  }

  @Override
  public boolean canTransfer() {
    return !getLocked();
  }

  @Override
  public Function<Environment, PlatformObject> transfer() {
    return StreamLink.transfer(this)::apply;
  }

  void checkUnlocked(String operation) {
    if (getLocked()) {
      throw new IllegalArgumentException(operation + ": the stream is locked to a writer");
    }
  }

  /** Whether it is closed or will be. */
  boolean isClosing() {
    return closeRequest != null && error == null;
  }

  boolean hasBackpressure() {
    return closeRequest == null && queue.room() <= 0;
  }

  CompletableFuture<@Nullable Void> write(
      @Nullable Object chunk, WritableStreamDefaultWriter from) {
    try {
      double size = error == null && closeRequest == null ? queue.measure(chunk) : 0;
      if (writer != from) {
        throw new IllegalArgumentException("write: the writer was released");
      } else if (error == null && closeRequest == null) {
        queue.add(chunk, size);
      }
    } catch (ScriptException | RangeError e) {
      fail(e);
    }
    if (error != null && (ended || closeRequest == null)) {
      return CompletableFuture.failedFuture(error);
    } else if (closeRequest != null) {
      return CompletableFuture.failedFuture(
          new IllegalArgumentException("write: the stream is closed"));
    }
    CompletableFuture<@Nullable Void> written = new CompletableFuture<>();
    writes.add(written);
    advance();
    return written;
  }

  CompletableFuture<@Nullable Void> requestClose() {
    if (ended || closeRequest != null) {
      throw new IllegalArgumentException("close: the stream is closed or has failed");
    }
    CompletableFuture<@Nullable Void> request = new CompletableFuture<>();
    closeRequest = request;
    advance();
    return request;
  }

  CompletableFuture<@Nullable Void> abandon(RuntimeException reason) {
    if (!ended) {
      signalAbort(environment.realm().toErrorValue(reason));
    }
    if (ended) {
      return Futures.done();
    } else if (abortRequest != null) {
      return abortRequest;
    }
    CompletableFuture<@Nullable Void> request = new CompletableFuture<>();
    abortRequest = request;
    sinkMustAbort = error == null;
    fail(reason);
    return request;
  }

  private void signalAbort(@Nullable Object reason) {
    if (ScriptValue.UNDEFINED.equals(reason)) {
      aborter.abort();
    } else {
      aborter.abort(reason);
    }
  }

  void fail(RuntimeException cause) {
    if (error == null && !ended) {
      error = cause;
      advance();
    }
  }

  private void advance() {
    if (writer != null) {
      writer.updateReady();
    }
    if (busy || ended) {
      return;
    }
    if (error != null) {
      endInError(error);
    } else if (!queue.isEmpty()) {
      busy = true;
      await(
          Futures.attempt(() -> sink.write(queue.peek(), controller)),
          this::wrote,
          cause -> writes.remove().completeExceptionally(cause));
    } else if (closeRequest != null) {
      busy = true;
      await(Futures.attempt(sink::close), this::closed, this::failedToClose);
    }
  }

  private void await(
      CompletableFuture<?> step, Runnable succeeded, Consumer<RuntimeException> failed) {
    Futures.upon(
        environment,
        step,
        () -> {
          busy = false;
          succeeded.run();
          advance();
        },
        cause -> {
          busy = false;
          failed.accept(cause);
          error = error == null ? cause : error;
          advance();
        });
  }

  private void wrote() {
    queue.remove();
    writes.remove().complete(null);
  }

  /** A close that succeeds wins over an abort that came meanwhile. */
  private void closed() {
    ended = true;
    error = null;
    requests().forEach(request -> request.complete(null));
  }

  private void failedToClose(RuntimeException cause) {
    Objects.requireNonNull(closeRequest).completeExceptionally(cause);
    if (abortRequest != null) {
      abortRequest.completeExceptionally(cause);
      abortRequest = null;
    }
  }

  private void endInError(RuntimeException cause) {
    ended = true;
    queue.clear();
    while (!writes.isEmpty()) {
      writes.remove().completeExceptionally(cause);
    }
    Runnable failRest =
        () -> {
          if (writer != null) {
            environment.realm().markHandled(writer.getClosed());
          }
          requests().forEach(request -> request.completeExceptionally(cause));
        };
    CompletableFuture<@Nullable Void> request = abortRequest;
    if (request == null || !sinkMustAbort) {
      failRest.run();
      return;
    }
    Futures.upon(
        environment,
        Futures.attempt(() -> sink.abort(cause)),
        () -> {
          request.complete(null);
          failRest.run();
        },
        failure -> {
          request.completeExceptionally(failure);
          failRest.run();
        });
  }

  /** All that waits for the stream's end. */
  private Stream<CompletableFuture<@Nullable Void>> requests() {
    return Stream.of(closeRequest, abortRequest, writer == null ? null : writer.getClosed())
        .filter(Objects::nonNull);
  }
}
