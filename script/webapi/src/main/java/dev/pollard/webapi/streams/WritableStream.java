package dev.pollard.webapi.streams;

import dev.pollard.events.AbortController;
import dev.pollard.events.internal.AbortSteps;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.RangeError;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A <a href="https://streams.spec.whatwg.org/#ws-class">stream to write to</a>. Its sink does one
 * thing at a time, so an error takes full effect only when the sink is no longer busy.
 */
public final class WritableStream extends PlatformObject {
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
    await(sink.start(controller), () -> {});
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

  CompletableFuture<@Nullable Void> write(@Nullable Object chunk) {
    if (isClosing()) {
      return CompletableFuture.failedFuture(
          new IllegalArgumentException("write: the stream is closed"));
    }
    try {
      if (error == null) {
        queue.add(chunk);
      }
    } catch (ScriptException | RangeError e) {
      fail(e);
    }
    if (error != null) {
      return CompletableFuture.failedFuture(error);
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
      aborter.abort(environment.realm().toErrorValue(reason));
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
      await(Futures.attempt(() -> sink.write(queue.peek(), controller)), this::wrote);
    } else if (closeRequest != null) {
      busy = true;
      await(Futures.attempt(sink::close), this::closed);
    }
  }

  private void await(CompletableFuture<?> step, Runnable succeeded) {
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
          if (!writes.isEmpty()) {
            writes.remove().completeExceptionally(cause);
          } else if (closeRequest != null) {
            closeRequest.completeExceptionally(cause);
            sinkMustAbort = false;
          }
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
