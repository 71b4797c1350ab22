package dev.pollard.html.net;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.pollard.html.url.URL;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** A real HTTP server on this machine, for one test. */
public final class LoopbackServer implements AutoCloseable {
  private final HttpServer server;

  public LoopbackServer(HttpHandler handler) throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", handler);
    server.start();
  }

  /** A server that answers as the loader does. */
  public static LoopbackServer serving(ResourceLoader site) throws IOException {
    return new LoopbackServer(exchange -> write(site.load(read(exchange)), exchange));
  }

  public int port() {
    return server.getAddress().getPort();
  }

  public String url(String path) {
    return "http://127.0.0.1:" + port() + path;
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private static ResourceRequest read(HttpExchange exchange) throws IOException {
    String base = "http://" + exchange.getRequestHeaders().getFirst("Host");
    ResourceRequest.Builder request =
        ResourceRequest.builder(new URL(exchange.getRequestURI().toString(), base).getHref())
            .method(exchange.getRequestMethod())
            .body(exchange.getRequestBody().readAllBytes());
    exchange.getRequestHeaders().forEach((name, values) -> request.header(name, values.get(0)));
    return request.build();
  }

  private static void write(ResourceResponse response, HttpExchange exchange) throws IOException {
    response.getHeaders().forEach(h -> exchange.getResponseHeaders().add(h.getKey(), h.getValue()));
    byte[] body = response.getBody();
    exchange.sendResponseHeaders(response.getStatus(), body.length == 0 ? -1 : body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }
}
