package dev.pollard.webapi.fetchapi;

import dev.pollard.events.internal.AbortSteps;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.browsing.StreamedFetch;
import dev.pollard.html.internal.fetch.FetchResponse;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * One call of the <a href="https://fetch.spec.whatwg.org/#fetch-method">{@code fetch} function</a>.
 */
public final class FetchMethod extends StreamedFetch {
  private final Request request;
  private final CompletableFuture<Response> promise = new CompletableFuture<>();
  private final IncomingBody body;
  private final Runnable forgetAbortStep;

  private FetchMethod(Request request) {
    this.request = request;
    body = new IncomingBody(request.environment, request.getSignal(), this::stop);
    forgetAbortStep = AbortSteps.add(request.getSignal(), () -> fail(abortReason(request)));
  }

  public static CompletableFuture<Response> fetch(
      Environment environment, Object input, RequestInit init) {
    Request request = new Request(environment, input, init);
    if (request.getSignal().getAborted()) {
      throw abortReason(request);
    }
    if (request.getCache().equals("only-if-cached")) {
      throw new IllegalArgumentException(
          "fetch: " + request.getUrl() + ": only-if-cached is not supported");
    }
    FetchMethod call = new FetchMethod(request);
    request.take("fetch", call::send, call::onEnd);
    return call.promise;
  }

  private static RuntimeException abortReason(Request request) {
    return request.environment.realm().toException(request.getSignal().getReason());
  }

  private void send(byte[] content) {
    if (!promise.isDone()) {
      start(request.environment, "fetch", request.toFetchRequest(content));
    }
  }

  @Override
  protected void onResponse(FetchResponse head) {
    promise.complete(Response.of(request, head, body));
  }

  @Override
  protected void onData(byte[] piece) {
    body.add(piece);
  }

  @Override
  protected void onEnd(@Nullable Throwable failure) {
    if (failure == null) {
      stop();
      body.end(null);
    } else {
      // Libraries look for Chromium's first words to tell a network error from a fault.
      fail(new IllegalArgumentException("Failed to fetch: " + failure.getMessage(), failure));
    }
  }

  private void fail(RuntimeException cause) {
    stop();
    promise.completeExceptionally(cause);
    body.end(cause);
  }

  private void stop() {
    cancel();
    forgetAbortStep.run();
  }
}
