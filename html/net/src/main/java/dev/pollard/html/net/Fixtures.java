package dev.pollard.html.net;

import dev.pollard.html.internal.http.ChainedFuture;
import dev.pollard.html.internal.url.UrlRecord;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;

/**
 * A loader that answers from a table written in code. Any other request fails with its URL.
 *
 * <pre>{@code
 * ResourceLoader shop =
 *     Fixtures.builder("https://shop.test/")
 *         .html("/", "<form method=post action=/login><input name=user></form>")
 *         .on("POST", "/login", request -> ResourceResponse.redirect("/?" + request.getText()))
 *         .build();
 * }</pre>
 *
 * <p>A fixture with a query answers only that query; one without answers any that has no fixture of
 * its own.
 */
public final class Fixtures implements ResourceLoader {
  private record Route(String method, UrlRecord url) {}

  /** Stands in for the method of a WebSocket's route, so that a page may have the same URL. */
  private static final String SOCKET = "web socket";

  private final Map<Route, ResourceLoader> routes;

  private Fixtures(Builder builder) {
    routes = Map.copyOf(builder.routes);
  }

  /** Starts a table whose URLs are resolved against this absolute one. */
  public static Builder builder(String baseUrl) {
    return new Builder(ResourceRequest.sendable("Fixtures", baseUrl));
  }

  @Override
  public ResourceResponse load(ResourceRequest request) throws IOException {
    return ChainedFuture.await(loadAsync(request));
  }

  @Override
  public CompletableFuture<ResourceResponse> loadAsync(ResourceRequest request) {
    return handler(request.getMethod(), request).loadAsync(request);
  }

  @Override
  public CompletableFuture<?> stream(ResourceRequest request, ResponseListener listener) {
    return handler(request.getMethod(), request).stream(request, listener);
  }

  @Override
  public CompletableFuture<?> openSocket(ResourceRequest request, SocketListener page) {
    return handler(SOCKET, request).openSocket(request, page);
  }

  private ResourceLoader handler(String method, ResourceRequest request) {
    ResourceLoader handler = routes.get(new Route(method, request.url()));
    if (handler == null) {
      handler = routes.get(new Route(method, request.url().withQuery(null)));
    }
    return handler != null ? handler : Fixtures::refuse;
  }

  private static ResourceResponse refuse(ResourceRequest request) throws IOException {
    throw new MissingFixtureException(request, "no fixture");
  }

  /** Collects fixtures. A later one replaces an earlier one with the same method and URL. */
  public static final class Builder {
    private final UrlRecord base;
    private final Map<Route, ResourceLoader> routes = new HashMap<>();

    private Builder(UrlRecord base) {
      this.base = base;
    }

    /** Answers a {@code GET} with an HTML page. */
    public Builder html(String url, String markup) {
      return get(url, ResourceResponse.html(markup));
    }

    /** Answers a {@code GET} with JSON. */
    public Builder json(String url, String json) {
      return get(url, ResourceResponse.json(json));
    }

    /** Answers a {@code GET} with JavaScript. */
    public Builder script(String url, String source) {
      return get(url, ResourceResponse.of("text/javascript", source));
    }

    /** Answers a {@code GET} with the response. */
    public Builder get(String url, ResourceResponse response) {
      Objects.requireNonNull(response, "response");
      return on("GET", url, request -> response);
    }

    /** Answers requests of any one method by calling the handler. */
    public Builder on(String method, String url, ResourceLoader handler) {
      String absolute = UrlRecord.require("Fixtures", url, base).href();
      ResourceRequest sample = ResourceRequest.builder(absolute).method(method).build();
      routes.put(
          new Route(sample.getMethod(), sample.url()), Objects.requireNonNull(handler, "handler"));
      return this;
    }

    /**
     * Accepts WebSockets, with the first subprotocol that they offer. For each, the server is given
     * the page's end and returns its own:
     *
     * <pre>{@code
     * builder.socket("/chat", page -> text -> page.send("You said " + text));
     * }</pre>
     */
    public Builder socket(String url, UnaryOperator<SocketPeer> server) {
      UrlRecord given = UrlRecord.require("Fixtures", url, base);
      routes.put(
          new Route(SOCKET, ResourceRequest.sendableForSocket("Fixtures", given.href())),
          new SocketFixture(Objects.requireNonNull(server, "server")));
      return this;
    }

    /** Makes the loader. */
    public Fixtures build() {
      return new Fixtures(this);
    }
  }
}
