package dev.pollard.html.net;

import dev.pollard.html.internal.http.Steps;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;

/**
 * A loader whose own work is asynchronous, and that blocks only when asked to. It is not for public
 * classes: javac would infer it as the common type of two, in code that cannot see it.
 */
interface AsyncLoader extends ResourceLoader {
  @Override
  CompletableFuture<ResourceResponse> loadAsync(ResourceRequest request);

  @Override
  default ResourceResponse load(ResourceRequest request) throws IOException {
    return Steps.await(loadAsync(request));
  }
}
