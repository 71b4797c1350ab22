package dev.pollard.webdriver;

import static dev.pollard.webdriver.internal.protocol.ErrorCode.INVALID_ARGUMENT;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.window.WindowOptions;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

/**
 * Serves the WebDriver protocol over HTTP, for clients in any language.
 *
 * <pre>{@code
 * try (WebDriverServer server = WebDriverServer.builder().start()) {
 *   WebDriver driver = new RemoteWebDriver(server.getUri().toURL(), new ChromeOptions());
 * }
 * }</pre>
 *
 * <p>A client can read this machine's files, as it can through any browser's driver. So the server
 * listens on {@code 127.0.0.1} only, and refuses a request whose {@code Origin} or {@code Host}
 * shows that a web page has made it.
 */
public final class WebDriverServer implements AutoCloseable {
  private static final String ADDRESS = "127.0.0.1";
  private static final Pattern LOCAL_HOST =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

  private final WebDriverEndpoint endpoint;
  private final int maxRequestBytes;
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  private WebDriverServer(Builder builder) throws IOException {
    // The JDK's server sends headers and body apart, which costs 40 ms a command without this.
    System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
    endpoint = new WebDriverEndpoint(builder.options, builder.maxSessions);
    maxRequestBytes = builder.maxRequestBytes;
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    server = HttpServer.create(new InetSocketAddress(loopback, builder.port), 0);
    server.createContext("/", this::serve);
    server.setExecutor(threads);
    server.start();
  }

  /** A builder that starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Where clients connect, such as {@code http://127.0.0.1:4444}. */
  public URI getUri() {
    return URI.create("http://" + ADDRESS + ":" + server.getAddress().getPort());
  }

  /** Stops listening, and ends every session. */
  @Override
  public void close() {
    server.stop(0);
    endpoint.close();
    threads.shutdown();
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      ResourceResponse response = answer(exchange);
      response
          .getHeaders()
          .forEach(header -> exchange.getResponseHeaders().add(header.getKey(), header.getValue()));
      byte[] body = exchange.getRequestMethod().equals("HEAD") ? new byte[0] : response.getBody();
      exchange.sendResponseHeaders(response.getStatus(), body.length == 0 ? -1 : body.length);
      exchange.getResponseBody().write(body);
    }
  }

  private ResourceResponse answer(HttpExchange exchange) throws IOException {
    Headers headers = exchange.getRequestHeaders();
    List<String> hosts = headers.getOrDefault("Host", List.of());
    if (hosts.size() != 1 || !LOCAL_HOST.matcher(hosts.get(0)).matches()) {
      return refusal(403, "the Host header must name localhost or " + ADDRESS);
    }
    // The server has no pages, so even an origin on this machine is another program's.
    String ownOrigin = "http://" + hosts.get(0);
    if (!headers.getOrDefault("Origin", List.of()).stream().allMatch(ownOrigin::equals)) {
      return refusal(403, "requests from web pages are refused, and this has a foreign Origin");
    }
    InputStream in = exchange.getRequestBody();
    byte[] body = in.readNBytes(maxRequestBytes);
    if (in.read() >= 0) {
      // A client that is still sending would see a broken connection, and not the answer.
      in.readNBytes(maxRequestBytes);
      return refusal(413, "the request is larger than " + maxRequestBytes + " bytes");
    }
    return endpoint.handle(
        exchange.getRequestMethod(),
        exchange.getRequestURI().getRawPath(),
        new String(body, StandardCharsets.UTF_8));
  }

  private static ResourceResponse refusal(int status, String reason) {
    return INVALID_ARGUMENT
        .because(reason)
        .toResponse()
        .withStatus(status)
        .withHeader("Connection", "close");
  }

  /** Collects the settings of a server. */
  public static final class Builder {
    private int port;
    private WindowOptions options = WindowOptions.builder().scripts(true).build();
    private int maxSessions = 16;
    private int maxRequestBytes = 32 << 20;

    private Builder() {}

    /** The port to listen on. By default, and with 0, any free one is taken. */
    public Builder port(int port) {
      if (port < 0 || port > 65_535) {
        throw new IllegalArgumentException("port: " + port + " is not from 0 to 65535");
      }
      this.port = port;
      return this;
    }

    /** The options of every session's windows. By default they run scripts and use the network. */
    public Builder options(WindowOptions options) {
      this.options = Objects.requireNonNull(options, "options");
      return this;
    }

    /** How many sessions may be open at once: 16 by default. */
    public Builder maxSessions(int maxSessions) {
      this.maxSessions = WebDriverEndpoint.requirePositive("maxSessions", maxSessions);
      return this;
    }

    /** How large the body of a request may be: 32 MiB by default. */
    public Builder maxRequestBytes(int maxRequestBytes) {
      this.maxRequestBytes = WebDriverEndpoint.requirePositive("maxRequestBytes", maxRequestBytes);
      return this;
    }

    /**
     * Starts the server.
     *
     * @throws IOException if the port is taken
     */
    public WebDriverServer start() throws IOException {
      return new WebDriverServer(this);
    }
  }
}
