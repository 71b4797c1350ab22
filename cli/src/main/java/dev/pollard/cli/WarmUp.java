package dev.pollard.cli;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Objects;
import java.util.concurrent.ExecutionException;

/**
 * What the launchers run to learn which classes belong in their archive: the command, on a page
 * that uses much of JavaScript and the DOM. It comes from a loopback server, so that the HTTP
 * client is loaded too.
 */
final class WarmUp {
  private WarmUp() {}

  public static void main(String[] args)
      throws IOException, InterruptedException, ExecutionException {
    byte[] page;
    try (InputStream file =
        Objects.requireNonNull(WarmUp.class.getResourceAsStream("warm-up.html"))) {
      page = file.readAllBytes();
    }
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    HttpServer server = HttpServer.create(new InetSocketAddress(loopback, 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.getResponseHeaders().add("Content-Type", "text/html");
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write(page);
          exchange.close();
        });
    server.start();
    String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    Main.main(new String[] {"eval", "done", url, "--scripts", "--wait-for", "x-a"});
  }
}
