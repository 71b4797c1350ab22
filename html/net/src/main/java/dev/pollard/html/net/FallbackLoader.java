package dev.pollard.html.net;

import dev.pollard.html.internal.http.ChainedFuture;
import java.util.concurrent.CompletableFuture;

/** Asks a second loader for what a first one has no fixture for. */
record FallbackLoader(ResourceLoader first, ResourceLoader second) implements RoutingLoader {
  @Override
  public <T> CompletableFuture<T> route(ResourceRequest request, Operation<T> operation) {
    ChainedFuture<T> result = new ChainedFuture<>();
    result.after(
        operation.ask(first, request),
        result::complete,
        failure -> {
          if (failure instanceof MissingFixtureException) {
            result.after(operation.ask(second, request), result::complete);
          } else {
            result.completeExceptionally(failure);
          }
        });
    return result;
  }
}
