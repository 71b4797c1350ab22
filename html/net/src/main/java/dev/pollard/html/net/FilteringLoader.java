package dev.pollard.html.net;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Passes on the requests that a policy allows, after a change to each. */
record FilteringLoader(
    ResourceLoader next, Predicate<ResourceRequest> policy, UnaryOperator<ResourceRequest> change)
    implements RoutingLoader {
  @Override
  public <T> CompletableFuture<T> route(ResourceRequest request, Operation<T> operation) {
    return policy.test(request)
        ? operation.ask(next, change.apply(request))
        : CompletableFuture.failedFuture(
            new IOException(request + ": denied by the loader's policy"));
  }
}
