package dev.pollard.html.net;

import dev.pollard.html.internal.http.ChainedFuture;
import dev.pollard.html.internal.http.TruncatedBodyException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Answers a window's requests, one exchange at a time. The window does the rest: it follows
 * redirects, keeps cookies and applies CORS, so those work alike with every loader. A lambda is a
 * loader:
 *
 * <pre>{@code
 * ResourceLoader echo = request -> ResourceResponse.text(request.getUrl().getPathname());
 * ResourceLoader site = ResourceLoader.folder("https://shop.test/", Path.of("fixtures"));
 * ResourceLoader noAds = ResourceLoader.http().allowing(r -> !r.getUrl().getHost().contains("ads"));
 * }</pre>
 *
 * <p>A loader is called on the window's thread, or, for a request that follows from an asynchronous
 * answer such as a redirect over HTTP, on the thread that gave that answer. Pollard's own loaders
 * can be shared between threads and windows.
 *
 * @see Fixtures
 * @see RequestLog
 * @see HarRecorder
 */
@FunctionalInterface
public interface ResourceLoader {
  /**
   * Answers the request, and does not follow a redirect.
   *
   * @throws MissingFixtureException if this loader has nothing for such a request
   * @throws IOException if the request fails, which the page sees as a network error
   */
  ResourceResponse load(ResourceRequest request) throws IOException;

  /**
   * Starts to answer the request; this is what a window calls. By default it runs {@link #load} at
   * once. The window's virtual clock stands still for a while to wait for the future, and the
   * future is cancelled if the page no longer wants it.
   */
  default CompletableFuture<ResourceResponse> loadAsync(ResourceRequest request) {
    try {
      ResourceResponse response = load(request);
      return CompletableFuture.completedFuture(
          Objects.requireNonNull(response, () -> request + ": the loader returned null"));
    } catch (IOException | RuntimeException e) {
      return CompletableFuture.failedFuture(e);
    }
  }

  /**
   * Starts to answer a request whose body is read as it comes: a page, {@code fetch}, {@code
   * XMLHttpRequest} or {@code EventSource}. By default the answer of {@link #loadAsync} is the one
   * piece.
   *
   * @return a future that is done when the body ends, fails if it is cut short, and is cancelled if
   *     the page no longer wants it
   */
  default CompletableFuture<?> stream(ResourceRequest request, ResponseListener listener) {
    ChainedFuture<ResourceResponse> end = new ChainedFuture<>();
    end.after(
        loadAsync(request),
        response -> {
          response.deliverTo(listener);
          IOException truncation = response.getTruncation();
          if (truncation != null) {
            throw TruncatedBodyException.of(request, truncation);
          }
          end.complete(response);
        });
    return end;
  }

  /**
   * Opens a WebSocket. The request is its handshake: a {@code GET} with the destination {@code
   * websocket}, at an {@code http:} or {@code https:} URL in place of {@code ws:} or {@code wss:}.
   * By default {@link #loadAsync} is asked, and the socket fails whatever it answers.
   *
   * @return a future that is done when the connection ends, and is cancelled if the page goes away.
   *     Unless {@link SocketPeer#close} has been called on the page, that end counts as a failure.
   */
  default CompletableFuture<?> openSocket(ResourceRequest request, SocketListener page) {
    ChainedFuture<ResourceResponse> end = new ChainedFuture<>();
    end.after(
        loadAsync(request),
        response -> {
          throw new IOException(request + ": the answer is " + response + ", and no WebSocket");
        });
    return end;
  }

  /** A loader that asks the other one whenever this one has no fixture. */
  default ResourceLoader orElse(ResourceLoader other) {
    return new FallbackLoader(this, Objects.requireNonNull(other, "other"));
  }

  /** A loader that fails each request that the policy refuses. It sees every redirect too. */
  default ResourceLoader allowing(Predicate<ResourceRequest> policy) {
    return new FilteringLoader(
        this, Objects.requireNonNull(policy, "policy"), UnaryOperator.identity());
  }

  /**
   * A loader that changes each request before this one gets it, as to add a header. Unlike a lambda
   * that calls {@link #load}, it does not block, and it passes on streams and WebSockets.
   */
  default ResourceLoader rewriting(UnaryOperator<ResourceRequest> change) {
    return new FilteringLoader(this, request -> true, Objects.requireNonNull(change, "change"));
  }

  /** Fails every request. */
  static ResourceLoader offline() {
    return request -> {
      throw new MissingFixtureException(request, "the loader is offline");
    };
  }

  /** What a browser does: {@link #files()} and {@link #http()}. */
  static ResourceLoader standard() {
    return HttpLoader.STANDARD;
  }

  /** The network, with the defaults of {@link HttpLoader}. */
  static ResourceLoader http() {
    return HttpLoader.DEFAULT;
  }

  /**
   * Reads {@code file:} URLs. A window never passes on such a request from a web page, nor one from
   * a local page for a file outside that page's folder.
   */
  static ResourceLoader files() {
    return FolderLoader::loadFileUrl;
  }

  /**
   * Serves the files below a folder as if they were below a URL. A query is ignored, and a folder
   * gives its {@code index.html}.
   *
   * @throws IllegalArgumentException if the URL is not valid or the folder does not exist
   */
  static ResourceLoader folder(String baseUrl, Path folder) {
    return new FolderLoader(baseUrl, folder);
  }

  /**
   * Replays a HAR file, as a browser's developer tools, Playwright or a {@link HarRecorder} save
   * it. The file may be a zip archive that holds one. An entry answers a request with its method,
   * URL and recorded body. Several such entries answer in turn, and the last one repeats.
   *
   * @throws IOException if the file cannot be read or is no HAR
   */
  static ResourceLoader har(Path file) throws IOException {
    return new HarLoader(file);
  }
}
