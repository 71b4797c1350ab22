package dev.pollard.webdriver;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.pollard.html.window.WindowOptions;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkCapabilitiesTest {
  private static final InetSocketAddress LOOPBACK =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

  private final WebDriverEndpoint endpoint = new WebDriverEndpoint(WindowOptions.DEFAULT, 2);
  private HttpServer server;

  @AfterEach
  void close() {
    endpoint.close();
    server.stop(0);
  }

  /** Answers every request with a page whose title is what was asked for. */
  private int serve(HttpServer unstarted) {
    server = unstarted;
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            exchange.getResponseHeaders().add("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, 0);
            String page = "<title>" + exchange.getRequestURI() + "</title>";
            exchange.getResponseBody().write(page.getBytes(StandardCharsets.UTF_8));
          }
        });
    server.start();
    return server.getAddress().getPort();
  }

  /** The answers to Navigate To and Get Title, in a new session. */
  private String visit(String capabilities, String url) {
    String session =
        post("/session", "{'capabilities': {'alwaysMatch': " + capabilities + "}}")
            .replaceFirst(".*\"sessionId\":\"(\\w+).*", "/session/$1");
    return post(session + "/url", "{'url': '" + url + "'}")
        + endpoint.handle("GET", session + "/title", "").getText();
  }

  private String post(String path, String body) {
    return endpoint.handle("POST", path, body.replace('\'', '"')).getText();
  }

  @Test
  void manualProxyGetsTheRequests() throws IOException {
    String proxy = "127.0.0.1:" + serve(HttpServer.create(LOOPBACK, 0));
    String url = "http://" + proxy + "/cart";

    assertThat(visit("{'proxy': {'proxyType': 'manual', 'httpProxy': '" + proxy + "'}}", url))
        .endsWith("{\"value\":\"" + url + "\"}");
  }

  @Test
  void selfSignedCertificateIsAcceptedOnlyWhenAskedFor(@TempDir Path folder) throws Exception {
    HttpsServer secure = HttpsServer.create(LOOPBACK, 0);
    secure.setHttpsConfigurator(new HttpsConfigurator(selfSigned(folder.resolve("keys.p12"))));
    String url = "https://127.0.0.1:" + serve(secure) + "/cart";

    assertThat(visit("{'acceptInsecureCerts': true}", url)).endsWith("{\"value\":\"/cart\"}");
    assertThat(visit("{}", url)).contains("TLS failed").endsWith("{\"value\":\"\"}");
  }

  private static SSLContext selfSigned(Path file) throws Exception {
    String password = "changeit";
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=other"));
    command.addAll(List.of("-storepass", password, "-keystore", file.toString()));
    assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(KeyStore.getInstance(file.toFile(), password.toCharArray()), password.toCharArray());
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), null, null);
    return context;
  }
}
