package dev.pollard.html.net;

import dev.pollard.html.internal.http.Steps;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A request in a {@link RequestLog}, and what has become of it. */
public final class Exchange {
  private final ResourceRequest request;
  private final CompletableFuture<ResourceResponse> outcome;
  private final Instant start;
  private final CompletableFuture<Instant> end;

  Exchange(ResourceRequest request, ResourceLoader loader) {
    this.request = request;
    start = Instant.now();
    outcome = loader.loadAsync(request);
    end = outcome.handle((response, failure) -> Instant.now());
  }

  public ResourceRequest getRequest() {
    return request;
  }

  /** The response, or null if the request failed or is still under way. */
  public @Nullable ResourceResponse getResponse() {
    return outcome.isDone() && !outcome.isCompletedExceptionally() ? outcome.join() : null;
  }

  /** Why the request failed or that it was cancelled, or null if neither has happened. */
  public @Nullable Throwable getFailure() {
    return outcome.isCompletedExceptionally()
        ? outcome.handle((response, failure) -> Steps.unwrap(failure)).join()
        : null;
  }

  /** The request and its outcome, as in {@code GET https://example.com/ -> 200}. */
  @Override
  public String toString() {
    ResourceResponse response = getResponse();
    String unanswered = outcome.isDone() ? "failed" : "pending";
    return request + " -> " + (response == null ? unanswered : response.getStatus());
  }

  CompletableFuture<ResourceResponse> outcome() {
    return outcome;
  }

  Instant start() {
    return start;
  }

  Duration duration() {
    return Duration.between(start, end.getNow(Instant.now()));
  }
}
