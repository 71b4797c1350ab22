package dev.pollard.selenium.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * A server on loopback for the pages that tests give it. Besides those, {@code /echo} shows the
 * request, and {@code /stall} answers only when the site is closed.
 */
final class Site implements AutoCloseable {
  private final Map<String, String> pages = new ConcurrentHashMap<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
  private final HttpServer server;

  Site() {
    System.setProperty("sun.net.httpserver.nodelay", "true");
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/", this::serve);
    server.setExecutor(threads);
    server.start();
  }

  /** Serves the markup at a path, and returns its URL. */
  String add(String path, String markup) {
    pages.put(path, "<!doctype html>" + markup);
    return url(path);
  }

  String url(String path) {
    return "http://127.0.0.1:" + server.getAddress().getPort() + path;
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath();
      if (path.equals("/stall")) {
        closed.join();
      }
      String page = path.equals("/echo") ? echo(exchange) : pages.get(path);
      byte[] body = Objects.requireNonNullElse(page, "<title>Not found</title>").getBytes(UTF_8);
      exchange.getResponseHeaders().add("Content-Type", "text/html; charset=utf-8");
      exchange.getResponseHeaders().add("Cache-Control", "no-store");
      exchange.sendResponseHeaders(page == null ? 404 : 200, body.length);
      exchange.getResponseBody().write(body);
    }
  }

  private static String echo(HttpExchange exchange) throws IOException {
    return "<title>Echo</title><pre id=query>%s</pre><pre id=cookie>%s</pre><pre id=body>%s</pre>"
        .formatted(
            Objects.toString(exchange.getRequestURI().getRawQuery(), "").replace("&", "&amp;"),
            Objects.toString(exchange.getRequestHeaders().getFirst("Cookie"), ""),
            new String(exchange.getRequestBody().readAllBytes(), UTF_8).replace("&", "&amp;"));
  }

  @Override
  public void close() {
    closed.complete(true);
    server.stop(0);
    threads.shutdown();
  }
}
