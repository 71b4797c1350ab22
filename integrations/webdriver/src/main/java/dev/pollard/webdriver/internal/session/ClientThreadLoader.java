package dev.pollard.webdriver.internal.session;

import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.net.ResponseListener;
import dev.pollard.html.net.SocketListener;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;

/**
 * Calls a loader on the thread that sent the command, as a window would. So it sees what a test
 * keeps on its thread, such as a transaction or Spring Security's mock user.
 */
record ClientThreadLoader(ResourceLoader loader, PageThread thread) implements ResourceLoader {
  @Override
  public ResourceResponse load(ResourceRequest request) throws IOException {
    return loader.load(request);
  }

  @Override
  public CompletableFuture<ResourceResponse> loadAsync(ResourceRequest request) {
    return thread.callBack(() -> loader.loadAsync(request));
  }

  @Override
  public CompletableFuture<?> stream(ResourceRequest request, ResponseListener listener) {
    return thread.callBack(() -> loader.stream(request, listener));
  }

  @Override
  public CompletableFuture<?> openSocket(ResourceRequest request, SocketListener page) {
    return thread.callBack(() -> loader.openSocket(request, page));
  }
}
