package dev.pollard.html.net;

import dev.pollard.html.internal.http.ChainedFuture;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;

/**
 * A loader that only passes requests on, and does so alike for whole responses, streams and
 * sockets. It is not for public classes: javac would infer it as the common type of two, in code
 * that cannot see it.
 */
interface RoutingLoader extends ResourceLoader {
  /** Chooses the loader and the request, and gives them to the operation. */
  <T> CompletableFuture<T> route(ResourceRequest request, Operation<T> operation);

  /** One of the three ways to ask a loader. */
  interface Operation<T> {
    CompletableFuture<T> ask(ResourceLoader loader, ResourceRequest request);
  }

  @Override
  default ResourceResponse load(ResourceRequest request) throws IOException {
    return ChainedFuture.await(loadAsync(request));
  }

  @Override
  default CompletableFuture<ResourceResponse> loadAsync(ResourceRequest request) {
    return route(request, ResourceLoader::loadAsync);
  }

  @Override
  default CompletableFuture<?> stream(ResourceRequest request, ResponseListener listener) {
    return route(request, (loader, routed) -> loader.stream(routed, listener));
  }

  @Override
  default CompletableFuture<?> openSocket(ResourceRequest request, SocketListener page) {
    return route(request, (loader, routed) -> loader.openSocket(routed, page));
  }
}
