package dev.pollard.html.net;

import dev.pollard.html.internal.http.Steps;
import java.util.concurrent.CompletableFuture;

/** Asks a second loader for what a first one has no fixture for. */
record FallbackLoader(ResourceLoader first, ResourceLoader second) implements AsyncLoader {
  @Override
  public CompletableFuture<ResourceResponse> loadAsync(ResourceRequest request) {
    Steps<ResourceResponse> result = new Steps<>();
    result.after(
        first.loadAsync(request),
        result::complete,
        failure -> {
          if (failure instanceof MissingFixtureException) {
            result.after(second.loadAsync(request), result::complete);
          } else {
            result.completeExceptionally(failure);
          }
        });
    return result;
  }
}
