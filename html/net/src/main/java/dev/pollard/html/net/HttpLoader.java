package dev.pollard.html.net;

import dev.pollard.html.internal.client.Client;
import dev.pollard.html.internal.client.ProxyServer;
import dev.pollard.html.internal.http.ChainedFuture;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.webidl.internal.Require;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * The network, over HTTP/1.1 and HTTP/2, with limits on time and size. It forgives the damage that
 * Chromium forgives, and undoes gzip, deflate, Brotli and Zstandard. Each loader has its own
 * connections, which close after 30 idle seconds. All loaders share their threads.
 *
 * <pre>{@code
 * HttpLoader.builder().timeout(Duration.ofSeconds(5)).proxy("localhost", 3128).build();
 * }</pre>
 */
public final class HttpLoader implements ResourceLoader {
  static final int DEFAULT_MAX_BYTES = 64 << 20;
  static final HttpLoader DEFAULT = builder().build();
  static final ResourceLoader STANDARD = ResourceLoader.files().orElse(DEFAULT);

  private final Duration timeout;
  private final int maxBytes;
  private final int maxConnections;
  private final Function<UrlRecord, @Nullable ProxyServer> proxies;
  private final @Nullable SSLContext sslContext;
  private @Nullable Client client;

  private HttpLoader(Builder builder) {
    timeout = builder.timeout;
    maxBytes = builder.maxBytes;
    maxConnections = builder.maxConnections;
    proxies = builder.proxies;
    sslContext = builder.sslContext;
  }

  /** Starts from the defaults: 30 seconds, 64 MiB, and the JVM's proxy and trusted certificates. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public ResourceResponse load(ResourceRequest request) throws IOException {
    return ChainedFuture.await(loadAsync(request));
  }

  @Override
  public CompletableFuture<ResourceResponse> loadAsync(ResourceRequest request) {
    if (request.getDestination().equals("websocket")) {
      return CompletableFuture.failedFuture(
          new IOException(
              request + ": a loader in front of the network does not pass on openSocket"));
    }
    return send(request, new BodyTransfer(request, null, timeout, maxBytes));
  }

  @Override
  public CompletableFuture<?> stream(ResourceRequest request, ResponseListener listener) {
    return send(
        request,
        new BodyTransfer(request, Objects.requireNonNull(listener, "listener"), timeout, maxBytes));
  }

  @Override
  public CompletableFuture<?> openSocket(ResourceRequest request, SocketListener page) {
    return send(
        request,
        new SocketTransfer(request, Objects.requireNonNull(page, "page"), timeout, maxBytes));
  }

  private <T> CompletableFuture<T> send(ResourceRequest request, Transfer<T> transfer) {
    if (!request.url().isHttp()) {
      return CompletableFuture.failedFuture(
          new MissingFixtureException(request, "the loader speaks only HTTP and HTTPS"));
    }
    try {
      return transfer.start(client(), proxies.apply(request.url()));
    } catch (RuntimeException e) {
      transfer.fail(e); // The caller's selector threw.
      return transfer.result;
    }
  }

  private synchronized Client client() {
    if (client == null) {
      client = new Client(sslContext, maxConnections);
    }
    return client;
  }

  /** Collects the settings of a loader. */
  public static final class Builder {
    private Duration timeout = Duration.ofSeconds(30);
    private int maxBytes = DEFAULT_MAX_BYTES;
    private int maxConnections = 6;
    private Function<UrlRecord, @Nullable ProxyServer> proxies =
        url -> ProxyServer.select(ProxySelector.getDefault(), url);
    private @Nullable SSLContext sslContext;

    private Builder() {}

    /**
     * Sets how long one exchange may take, from connecting to the body's last byte. For {@code
     * fetch}, {@code XMLHttpRequest}, {@code EventSource} and {@code WebSocket}, the time ends with
     * the headers. A request may wait as long again in the queue.
     */
    public Builder timeout(Duration timeout) {
      this.timeout = Require.positive("timeout", timeout);
      return this;
    }

    /**
     * Sets how large a response's body may be, both as sent and after decompression. It also bounds
     * each message of a WebSocket.
     */
    public Builder maxBytes(int maxBytes) {
      this.maxBytes = Require.notNegative("maxBytes", maxBytes);
      return this;
    }

    /**
     * Sets how many HTTP/1 connections a window may use for one origin at a time: six by default.
     * Further requests wait. Those that come from no window share one such limit.
     */
    public Builder maxConnections(int maxConnections) {
      this.maxConnections = Require.positive("maxConnections", maxConnections);
      return this;
    }

    /** Sends every request through an HTTP proxy. */
    public Builder proxy(String host, int port) {
      return proxy(ProxySelector.of(InetSocketAddress.createUnresolved(host, port)));
    }

    /**
     * Sends every request through the proxy at a URL, such as {@code
     * http://name:password@host:3128} or {@code socks5://host:1080}. The scheme may also be {@code
     * https}. If the proxy cannot be used, the request fails.
     *
     * @throws IllegalArgumentException if the URL names no such proxy
     */
    public Builder proxy(String url) {
      ProxyServer server = ProxyServer.parse(url);
      proxies = target -> server;
      return this;
    }

    /**
     * Lets the selector choose an HTTP or SOCKS5 proxy for each request. Only its first choice is
     * tried.
     */
    public Builder proxy(ProxySelector selector) {
      Objects.requireNonNull(selector, "selector");
      proxies = url -> ProxyServer.select(selector, url);
      return this;
    }

    /** Sets the certificates to trust and to present. */
    public Builder sslContext(SSLContext sslContext) {
      this.sslContext = Objects.requireNonNull(sslContext, "sslContext");
      return this;
    }

    /** Makes the loader. */
    public HttpLoader build() {
      return new HttpLoader(this);
    }
  }
}
