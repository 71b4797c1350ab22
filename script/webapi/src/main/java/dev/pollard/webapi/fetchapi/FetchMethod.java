package dev.pollard.webapi.fetchapi;

import dev.pollard.events.AbortSignal;
import dev.pollard.events.internal.AbortSteps;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.fetch.FetchRequest;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.window.Window;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;

/** The <a href="https://fetch.spec.whatwg.org/#fetch-method">{@code fetch} function</a>. */
public final class FetchMethod {
  private FetchMethod() {}

  public static CompletableFuture<Response> fetch(Window window, Object input, RequestInit init) {
    Environment environment = Page.of(window);
    Request request = new Request(environment, input, init);
    AbortSignal signal = request.getSignal();
    if (signal.getAborted()) {
      throw environment.realm().toException(signal.getReason());
    }
    if (request.getCache().equals("only-if-cached")) {
      throw new IllegalArgumentException("fetch: " + request.getUrl() + ": there is no cache");
    }
    CompletableFuture<Response> promise = new CompletableFuture<>();
    Runnable forgetAbortStep =
        AbortSteps.add(
            signal,
            () ->
                promise.completeExceptionally(environment.realm().toException(signal.getReason())));
    var unused = promise.whenComplete((response, failure) -> forgetAbortStep.run());
    request.take(
        "fetch",
        body -> send(request, body, promise),
        failure -> promise.completeExceptionally(networkError(failure)));
    return promise;
  }

  private static void send(Request request, byte[] body, CompletableFuture<Response> promise) {
    if (promise.isDone()) {
      return;
    }
    Environment environment = request.environment;
    FetchRequest sent = request.toFetchRequest(body);
    CompletableFuture<FetchResponse> fetched =
        environment.network().fetch(sent, environment.fetchClient());
    var unused = promise.whenComplete((response, failure) -> fetched.cancel(true));
    environment.whenDone(
        fetched,
        "fetch " + sent,
        (response, failure) -> {
          if (response != null) {
            promise.complete(Response.of(request, response));
          } else {
            promise.completeExceptionally(networkError(Objects.requireNonNull(failure)));
          }
        });
  }

  /** Libraries look for Chromium's first words to tell a network error from a fault. */
  private static IllegalArgumentException networkError(Throwable failure) {
    return new IllegalArgumentException("Failed to fetch: " + failure.getMessage(), failure);
  }
}
