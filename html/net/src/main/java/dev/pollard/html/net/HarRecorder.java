package dev.pollard.html.net;

import dev.pollard.html.internal.http.ChainedFuture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;

/**
 * A loader that passes requests on to another, and writes them as a HAR file that {@link
 * ResourceLoader#har} replays.
 *
 * <p>Such files get committed, so by default it leaves out request bodies, where passwords travel,
 * and headers whose names speak of cookies, authorization, tokens, keys, secrets or sessions. URLs
 * and response bodies are always written whole; what a page sends on a WebSocket counts as a
 * request's body.
 */
public final class HarRecorder implements ResourceLoader {
  private final RequestLog log;
  private final boolean keepsCredentials;

  /** Records without cookies and credentials. */
  public HarRecorder(ResourceLoader loader) {
    this(loader, false);
  }

  private HarRecorder(ResourceLoader loader, boolean keepsCredentials) {
    this.log = new RequestLog(loader);
    this.keepsCredentials = keepsCredentials;
  }

  /** Records every header and request body. Keep the file as you would keep a password. */
  public static HarRecorder withCredentials(ResourceLoader loader) {
    return new HarRecorder(loader, true);
  }

  @Override
  public ResourceResponse load(ResourceRequest request) throws IOException {
    return ChainedFuture.await(loadAsync(request));
  }

  @Override
  public CompletableFuture<ResourceResponse> loadAsync(ResourceRequest request) {
    return log.loadAsync(request);
  }

  @Override
  public CompletableFuture<?> stream(ResourceRequest request, ResponseListener listener) {
    return log.stream(request, listener);
  }

  @Override
  public CompletableFuture<?> openSocket(ResourceRequest request, SocketListener page) {
    return log.openSocket(request, page);
  }

  /** Writes the requests that have been answered so far, in place of the file's content. */
  public void writeTo(Path file) throws IOException {
    Files.writeString(file, new HarWriter(keepsCredentials).write(log.getExchanges()));
  }
}
