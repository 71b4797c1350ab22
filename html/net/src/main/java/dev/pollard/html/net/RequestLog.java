package dev.pollard.html.net;

import dev.pollard.html.internal.http.ChainedFuture;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;

/**
 * A loader that passes requests on to another and remembers them, bodies and all, for a test to
 * assert on.
 *
 * <pre>{@code
 * RequestLog log = new RequestLog(fixtures);
 * // ... give the log to a window as its loader, and run the scraper ...
 * log.getLines();     // [GET https://shop.test/ -> 200, POST https://shop.test/login -> 302]
 * log.getFailures();  // empty, if every request had a fixture
 * }</pre>
 */
public final class RequestLog implements ResourceLoader {
  private final ResourceLoader loader;
  private final List<Exchange> exchanges = Collections.synchronizedList(new ArrayList<>());

  /** Makes an empty log in front of the loader. */
  public RequestLog(ResourceLoader loader) {
    this.loader = Objects.requireNonNull(loader, "loader");
  }

  @Override
  public ResourceResponse load(ResourceRequest request) throws IOException {
    return ChainedFuture.await(loadAsync(request));
  }

  @Override
  public CompletableFuture<ResourceResponse> loadAsync(ResourceRequest request) {
    return add(request).load(loader);
  }

  @Override
  public CompletableFuture<?> stream(ResourceRequest request, ResponseListener listener) {
    return add(request).stream(loader, listener);
  }

  @Override
  public CompletableFuture<?> openSocket(ResourceRequest request, SocketListener page) {
    return add(request).openSocket(loader, page);
  }

  private Exchange add(ResourceRequest request) {
    Exchange exchange = new Exchange(request);
    exchanges.add(exchange);
    return exchange;
  }

  /** The exchanges so far, in the order in which they began. */
  public List<Exchange> getExchanges() {
    return List.copyOf(exchanges);
  }

  /** The requests so far. */
  public List<ResourceRequest> getRequests() {
    return getExchanges().stream().map(Exchange::getRequest).toList();
  }

  /** Each exchange as {@linkplain Exchange#toString() one line}. */
  public List<String> getLines() {
    return getExchanges().stream().map(Exchange::toString).toList();
  }

  /** The exchanges that ended without a response. A 404 is a response. */
  public List<Exchange> getFailures() {
    return getExchanges().stream().filter(exchange -> exchange.getFailure() != null).toList();
  }

  /** Forgets the exchanges so far. */
  public void clear() {
    exchanges.clear();
  }
}
