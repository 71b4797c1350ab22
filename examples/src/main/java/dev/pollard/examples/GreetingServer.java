package dev.pollard.examples;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.html.Html;
import dev.pollard.html.url.URLSearchParams;
import dev.pollard.webidl.DOMException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Rewrites a page on a server: the template is parsed once, and each request fills in a clone. */
public final class GreetingServer implements AutoCloseable {
  // Nobody changes the template, so every thread can clone it with no lock.
  private static final Document TEMPLATE =
      Html.parse(
          """
          <!doctype html>
          <title>Welcome</title>
          <h1>Hello, <span id=name>stranger</span></h1>
          <ul id=basket></ul>
          <p id=empty>Your basket is empty.</p>
          """);

  private final ExecutorService threads = Executors.newFixedThreadPool(8);
  private final HttpServer server;

  /** Starts serving on a free loopback port. */
  public GreetingServer() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", GreetingServer::respond);
    server.setExecutor(threads);
    server.start();
  }

  /** Serves until the process is stopped. */
  public static void main(String[] args) throws IOException {
    System.out.println("Open " + new GreetingServer().getUri() + "?name=Ada&item=Milk&item=Tea");
  }

  /** Where the page is served. */
  public URI getUri() {
    return URI.create("http://localhost:" + server.getAddress().getPort() + "/");
  }

  private static void respond(HttpExchange exchange) throws IOException {
    try (exchange) {
      String query = requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
      ByteArrayOutputStream body = new ByteArrayOutputStream();
      int status = 200;
      try {
        Html.write(fillIn(new URLSearchParams(query)), body);
      } catch (DOMException e) {
        // The visitor sent text that HTML cannot hold, such as U+0000.
        status = 400;
        Html.write(Html.parse("<h1>Bad request</h1>"), body);
      }
      exchange.getResponseHeaders().set("Content-Type", "text/html; charset=utf-8");
      exchange.sendResponseHeaders(status, body.size());
      body.writeTo(exchange.getResponseBody());
    }
  }

  /** What visitors send is set as text, so it needs no escaping and cannot become markup. */
  private static Document fillIn(URLSearchParams query) {
    Document page = TEMPLATE.cloneNode(true);
    if (query.has("name")) {
      byId(page, "name").setTextContent(query.get("name"));
    }
    for (String item : query.getAll("item")) {
      byId(page, "basket").appendChild(page.createElement("li")).setTextContent(item);
    }
    byId(page, query.has("item") ? "empty" : "basket").remove();
    return page;
  }

  private static Element byId(Document page, String id) {
    return requireNonNull(page.getElementById(id), id);
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdown();
  }
}
