package dev.pollard.html.internal.fetch;

import dev.pollard.html.internal.cookie.CookieAccess;
import dev.pollard.html.internal.cookie.CookieStore;
import dev.pollard.html.internal.cookie.Sites;
import dev.pollard.html.internal.http.ChainedFuture;
import dev.pollard.html.internal.http.ConnectionGroup;
import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.CookieJar;
import dev.pollard.html.net.HeaderList;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.net.SocketListener;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** How a window and its frames reach the outside. Every load goes through {@link #fetch}. */
public final class Network {
  /** What a window says it is, unless it is told otherwise. */
  public static final String USER_AGENT =
      "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Pollard";

  /** Each WebSocket on the network has a thread. Chromium has the same limit. */
  private static final int MOST_SOCKETS = 255;

  private final ResourceLoader loader;
  private final CookieStore cookies;
  private final Logins logins;
  private final @Nullable HttpCache cache;
  private final Map<Preload, CompletableFuture<FetchResponse>> preloads = new HashMap<>();
  private final ConnectionGroup group = new ConnectionGroup();
  private final Semaphore sockets = new Semaphore(MOST_SOCKETS);
  private final HeaderList identity;
  private final int maxRedirects;
  private final LongSupplier clock;
  private final BlobUrls blobUrls = new BlobUrls();
  private final FailedRequests failedRequests = new FailedRequests();

  /** What an element's request must share with one that was sent ahead for it. */
  private record Preload(
      FetchClient client,
      UrlRecord url,
      String destination,
      FetchRequest.Mode mode,
      FetchRequest.Credentials credentials,
      String integrity) {
    Preload(FetchRequest request, FetchClient client) {
      this(
          client,
          request.url(),
          request.destination(),
          request.mode(),
          request.credentials(),
          request.integrity());
    }
  }

  /**
   * Makes a network.
   *
   * @param clock the window's time in milliseconds since 1970; read only on the window's thread
   */
  public Network(
      ResourceLoader loader,
      CookieJar cookieJar,
      String userAgent,
      List<String> languages,
      int maxRedirects,
      boolean usesCache,
      LongSupplier clock) {
    this.loader = loader;
    // Windows on several threads may be opening with one jar.
    synchronized (cookieJar) {
      this.cookies = CookieStore.of(cookieJar);
      this.logins = Logins.of(cookieJar);
      this.cache = usesCache ? HttpCache.of(cookieJar) : null;
    }
    this.identity =
        HeaderList.EMPTY.plus("User-Agent", userAgent).plus("Accept-Language", weighted(languages));
    this.maxRedirects = maxRedirects;
    this.clock = clock;
  }

  private static String weighted(List<String> languages) {
    StringJoiner value = new StringJoiner(",");
    for (int i = 0; i < languages.size(); i++) {
      value.add(languages.get(i) + (i == 0 ? "" : ";q=0." + Math.max(1, 10 - i)));
    }
    return value.toString();
  }

  /**
   * Fetches. The future is done on any thread, and at once if the loader is synchronous. A network
   * error is its failure, with a message that names the URL. Cancelling it aborts the request.
   *
   * @param client the page that asks, or null when the embedder does, who may go anywhere
   */
  public CompletableFuture<FetchResponse> fetch(
      FetchRequest request, @Nullable FetchClient client) {
    CompletableFuture<FetchResponse> early =
        client == null || preloads.isEmpty() ? null : preloads.remove(new Preload(request, client));
    if (early != null) {
      return early;
    }
    FetchRequest current = request.copy();
    return notingFailure(
        current, new Fetch(this, current, client, clock.getAsLong(), null).start());
  }

  /**
   * Whether requests may differ from those of the page alone: fewer for a cache, and some early.
   */
  public boolean usesCache() {
    return cache != null;
  }

  /**
   * Sends a request that the page is expected to make, and keeps its response for that one. Running
   * the result cancels it, unless the page has taken it.
   */
  public Runnable preload(FetchRequest request, FetchClient client) {
    Preload key = new Preload(request, client);
    CompletableFuture<FetchResponse> response = fetch(request, client);
    preloads.put(key, response);
    return () -> {
      if (preloads.remove(key, response)) {
        response.cancel(true);
      }
    };
  }

  /** As {@link #fetch}, but the listener gets the response, and the future's may lack the body. */
  public CompletableFuture<FetchResponse> stream(
      FetchRequest request, @Nullable FetchClient client, FetchListener listener) {
    FetchRequest current = request.copy();
    return notingFailure(
        current, new Fetch(this, current, client, clock.getAsLong(), listener).start());
  }

  /** As {@link ResourceLoader#openSocket}, for a page. */
  public CompletableFuture<?> openSocket(
      FetchRequest request, FetchClient client, SocketListener page) {
    FetchRequest current = request.copy();
    if (!sockets.tryAcquire()) {
      String reason =
          current + ": the window has " + MOST_SOCKETS + " WebSockets, which is the limit";
      return notingFailure(current, CompletableFuture.failedFuture(new IOException(reason)));
    }
    CompletableFuture<?> connection =
        new SocketFetch(this, current, client, clock.getAsLong(), page).start();
    var unused = connection.whenComplete((value, failure) -> sockets.release());
    return notingFailure(current, connection);
  }

  private <T> CompletableFuture<T> notingFailure(
      FetchRequest current, CompletableFuture<T> outcome) {
    ChainedFuture<T> result = new ChainedFuture<>();
    result.after(
        outcome,
        result::complete,
        failure -> {
          failedRequests.add(current, failure);
          result.completeExceptionally(failure);
        });
    return result;
  }

  public FailedRequests failedRequests() {
    return failedRequests;
  }

  /** What {@code document.cookie} gives in the page. */
  public String readCookies(FetchClient page) {
    return HttpSyntax.fromByteString(cookies.header(scriptAccess(page)));
  }

  /** Does what setting {@code document.cookie} does in the page. */
  public void writeCookie(FetchClient page, String setCookie) {
    cookies.store(HttpSyntax.toByteString(setCookie), scriptAccess(page), null);
  }

  private CookieAccess scriptAccess(FetchClient page) {
    CookieAccess.Relation relation =
        Sites.areSame(page.origin(), page.topOrigin())
            ? CookieAccess.Relation.SAME_SITE
            : CookieAccess.Relation.CROSS_SITE;
    return new CookieAccess(page.url(), relation, true, clock.getAsLong());
  }

  public BlobUrls blobUrls() {
    return blobUrls;
  }

  ResourceLoader loader() {
    return loader;
  }

  CompletableFuture<ResourceResponse> load(ResourceRequest request, @Nullable FetchClient client) {
    return cache == null || client == null
        ? loader.loadAsync(request)
        : cache.load(loader, request, client);
  }

  Logins logins() {
    return logins;
  }

  ConnectionGroup group() {
    return group;
  }

  CookieStore cookies() {
    return cookies;
  }

  /** The headers with which every request says who sends it. */
  HeaderList identity() {
    return identity;
  }

  int maxRedirects() {
    return maxRedirects;
  }
}
