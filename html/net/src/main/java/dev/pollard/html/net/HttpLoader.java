package dev.pollard.html.net;

import dev.pollard.html.internal.http.HttpSyntax;
import dev.pollard.html.internal.http.Steps;
import dev.pollard.html.internal.url.PercentEncodeSet;
import dev.pollard.webidl.internal.Require;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.UnresolvedAddressException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * The network, through the JDK's HTTP client, with limits on time and size. It asks for gzip and
 * decompresses. Each loader has its own connections and, from its first request until it is
 * collected, a daemon thread: make one and share it.
 *
 * <pre>{@code
 * HttpLoader.builder().timeout(Duration.ofSeconds(5)).proxy("localhost", 3128).build();
 * }</pre>
 */
public final class HttpLoader implements ResourceLoader {
  static final int DEFAULT_MAX_BYTES = 64 << 20;
  static final HttpLoader DEFAULT = builder().build();

  /** The client writes these itself, and refuses them from others. */
  private static final Set<String> CLIENTS_OWN_HEADERS =
      Set.of("connection", "content-length", "expect", "host", "upgrade");

  private final Duration timeout;
  private final int maxBytes;
  private final @Nullable ProxySelector proxy;
  private final @Nullable SSLContext sslContext;
  private @Nullable HttpClient client;

  private HttpLoader(Builder builder) {
    timeout = builder.timeout;
    maxBytes = builder.maxBytes;
    proxy = builder.proxy;
    sslContext = builder.sslContext;
  }

  /** Starts from the defaults: 30 seconds, 64 MiB, and the JVM's proxy and trusted certificates. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public ResourceResponse load(ResourceRequest request) throws IOException {
    return Steps.await(loadAsync(request));
  }

  @Override
  public CompletableFuture<ResourceResponse> loadAsync(ResourceRequest request) {
    if (!request.url().isHttp()) {
      return CompletableFuture.failedFuture(
          new MissingFixtureException(request, "the loader speaks only HTTP and HTTPS"));
    }
    // A request's own timeout would end with the headers, and let a body trickle in for ever.
    Steps<ResourceResponse> exchange = new Steps<>();
    var unused = exchange.orTimeout(TimeUnit.MILLISECONDS.convert(timeout), TimeUnit.MILLISECONDS);
    exchange.run(
        sent ->
            exchange.after(
                client().sendAsync(convert(sent), info -> new BoundedBody(maxBytes)),
                response -> exchange.complete(convert(response))),
        request);
    Steps<ResourceResponse> result = new Steps<>();
    result.after(
        exchange,
        result::complete,
        failure -> {
          throw new IOException(request + ": " + describe(failure), failure);
        });
    return result;
  }

  private synchronized HttpClient client() {
    if (client == null) {
      HttpClient.Builder builder = HttpClient.newBuilder();
      if (proxy != null) {
        builder.proxy(proxy);
      }
      if (sslContext != null) {
        builder.sslContext(sslContext);
      }
      client = builder.build();
    }
    return client;
  }

  private static HttpRequest convert(ResourceRequest request) {
    HttpRequest.Builder builder = HttpRequest.newBuilder(request.url().toUri());
    if (request.url().scheme().equals("http")) {
      // Browsers never offer to upgrade a plain connection, and some servers fail on the offer.
      builder.version(HttpClient.Version.HTTP_1_1);
    }
    byte[] body = request.getBody();
    if (body.length > 0 || !request.getMethod().equals("GET")) {
      builder.method(request.getMethod(), HttpRequest.BodyPublishers.ofByteArray(body));
    }
    request
        .getHeaders()
        .filter(name -> !CLIENTS_OWN_HEADERS.contains(name))
        .with("Accept-Encoding", "gzip, deflate")
        .forEach(header -> builder.header(header.getKey(), asAscii(header.getValue())));
    return builder.build();
  }

  /** The client would send a question mark for each byte above ASCII. An escape loses nothing. */
  private static String asAscii(String value) {
    return PercentEncodeSet.C0_CONTROL.encode(
        value.replace('\t', ' ').getBytes(StandardCharsets.ISO_8859_1));
  }

  private ResourceResponse convert(HttpResponse<byte[]> response) throws IOException {
    List<Map.Entry<String, String>> received = new ArrayList<>();
    response
        .headers()
        .map()
        .forEach((name, values) -> values.forEach(value -> received.add(Map.entry(name, value))));
    received.removeIf(header -> !HttpSyntax.isToken(header.getKey()));
    HeaderList headers = HeaderList.of(received);
    byte[] body = ContentCodings.decode(response.body(), headers.get("Content-Encoding"), maxBytes);
    return ResourceResponse.of(response.statusCode(), headers, body);
  }

  private String describe(Throwable failure) {
    if (failure instanceof TimeoutException) {
      return "no complete response within " + timeout.toMillis() + " ms";
    }
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    if (root instanceof UnresolvedAddressException) {
      return "unknown host";
    }
    if (failure instanceof ConnectException) {
      return "could not connect";
    }
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
  }

  /** Collects the settings of a loader. */
  public static final class Builder {
    private Duration timeout = Duration.ofSeconds(30);
    private int maxBytes = DEFAULT_MAX_BYTES;
    private @Nullable ProxySelector proxy;
    private @Nullable SSLContext sslContext;

    private Builder() {}

    /** Sets how long one exchange may take, from connecting to the body's last byte. */
    public Builder timeout(Duration timeout) {
      this.timeout = Require.positive("timeout", timeout);
      return this;
    }

    /** Sets how large a response's body may be, both as sent and after decompression. */
    public Builder maxBytes(int maxBytes) {
      this.maxBytes = Require.notNegative("maxBytes", maxBytes);
      return this;
    }

    /** Sends every request through an HTTP proxy. */
    public Builder proxy(String host, int port) {
      return proxy(ProxySelector.of(new InetSocketAddress(host, port)));
    }

    /** Lets the selector choose a proxy for each request. */
    public Builder proxy(ProxySelector selector) {
      proxy = Objects.requireNonNull(selector, "selector");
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
