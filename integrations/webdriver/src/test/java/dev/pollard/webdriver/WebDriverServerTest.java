package dev.pollard.webdriver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.BindException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebDriverServerTest {
  private static final String NEW_SESSION = "{\"capabilities\": {}}";

  private WebDriverServer server;

  @BeforeEach
  void start() throws IOException {
    server = WebDriverServer.builder().maxSessions(1).maxRequestBytes(100).start();
  }

  @AfterEach
  void stop() {
    server.close();
  }

  /** By hand, because an HTTP client would not let a test choose the Host. */
  private String send(String request, String headers, String body) throws IOException {
    try (Socket socket = new Socket(server.getUri().getHost(), server.getUri().getPort())) {
      String text =
          "%s HTTP/1.1\r\n%s\r\nConnection: close\r\nContent-Length: %d\r\n\r\n%s"
              .formatted(request, headers, body.length(), body);
      socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void listensOnLoopbackAndReportsItsStatus() throws IOException {
    assertThat(server.getUri().getHost()).isEqualTo("127.0.0.1");
    assertThatThrownBy(WebDriverServer.builder().port(server.getUri().getPort())::start)
        .isInstanceOf(BindException.class);
    assertThat(send("GET /wd/hub/status", "Host: localhost:1", ""))
        .startsWith("HTTP/1.1 200")
        .contains("application/json; charset=utf-8", "\"ready\":true");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Host: shop.test",
        "Host: localhost.shop.test",
        "Host: localhost\r\nHost: shop.test",
        "Accept: */*",
        "Host: localhost\r\nOrigin: https://shop.test",
        "Host: localhost\r\nOrigin: http://localhost:8080",
        "Host: localhost\r\nOrigin: null"
      })
  void requestThatAPageMayHaveMadeIsRefused(String headers) throws IOException {
    assertThat(send("POST /session", headers, NEW_SESSION)).startsWith("HTTP/1.1 403");
    assertThat(send("GET /status", "Host: localhost", "")).contains("0 of 1 sessions");
  }

  @Test
  void largeRequestIsRefused() throws IOException {
    assertThat(send("POST /session", "Host: localhost", NEW_SESSION + " ".repeat(100)))
        .startsWith("HTTP/1.1 413")
        .contains("larger than 100 bytes");
  }

  @Test
  void sessionPastTheLimitWaitsForAnotherToEnd() throws IOException {
    String first = send("POST /session", "Host: localhost", NEW_SESSION);
    String id = first.replaceFirst("(?s).*\"sessionId\":\"(\\w+).*", "$1");

    assertThat(send("POST /session", "Host: localhost", NEW_SESSION))
        .contains("session not created: 1 of 1 sessions are open");
    assertThat(send("GET /status", "Host: localhost", "")).contains("\"ready\":false");
    send("DELETE /session/" + id, "Host: localhost", "");
    assertThat(send("POST /session", "Host: localhost", NEW_SESSION)).startsWith("HTTP/1.1 200");
  }
}
