package dev.pollard.html.net;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.testing.RawServer;
import java.io.IOException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConnectionsTest {
  private final HttpLoader loader = HttpLoader.builder().build();

  private String get(RawServer server) throws IOException {
    return loader.load(ResourceRequest.get(server.url("/"))).getText();
  }

  @Test
  void requestsPastSixWaitForAConnection() throws IOException {
    CountDownLatch sixOpen = new CountDownLatch(6);
    RawServer.Handler handler =
        connection -> {
          sixOpen.countDown();
          sixOpen.await();
          while (true) {
            connection.readRequest();
            connection.write(RawServer.ok("text/plain", "ok"));
          }
        };
    try (RawServer server = new RawServer(handler)) {
      List<CompletableFuture<ResourceResponse>> all =
          Stream.generate(() -> loader.loadAsync(ResourceRequest.get(server.url("/"))))
              .limit(150)
              .toList();

      assertThat(all).allMatch(response -> response.join().getText().equals("ok"));
      assertThat(server.connections()).isEqualTo(6);
    }
  }

  @Test
  void requestOnAFreshConnectionIsNotSentTwice() throws IOException {
    try (RawServer server = RawServer.answering("")) {
      assertThatThrownBy(() -> get(server))
          .hasMessageEndingWith("the server closed the connection without an answer");
      assertThat(server.connections()).isOne();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "HTTP/1.1 408 Timeout\r\n\r\n"})
  void requestOnAStaleConnectionIsSentAgain(String farewell) throws IOException {
    RawServer.Handler handler =
        connection -> {
          connection.readRequest();
          connection.write(RawServer.ok("text/plain", "ok"));
          connection.readRequest();
          connection.write(farewell);
        };
    try (RawServer server = new RawServer(handler)) {
      assertThat(get(server) + get(server) + get(server)).isEqualTo("okokok");
    }
  }

  @Test
  void loadersShareTheirThreads() throws IOException {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    ResponseListener listener =
        new ResponseListener() {
          @Override
          public void onHead(ResourceResponse head) {
            threads.add(Thread.currentThread());
          }

          @Override
          public void onData(byte[] piece) {}
        };
    try (RawServer server = RawServer.answering(RawServer.ok("text/plain", "ok"))) {
      for (int i = 0; i < 100; i++) {
        HttpLoader.builder().build().stream(ResourceRequest.get(server.url("/")), listener).join();
      }
    }
    assertThat(threads).hasSizeBetween(1, 30);
  }

  @Test
  void requestHasABrowsersBytes() throws IOException {
    try (RawServer server =
        new RawServer(
            connection -> connection.write(RawServer.ok("text/plain", connection.readRequest())))) {
      String host = "a_b.localhost:" + server.port();
      ResourceRequest request =
          ResourceRequest.builder("http://" + host + "/[a]%?{|}^%")
              .header("Cookie", "a=Ã©")
              .header("Range", "bytes=1-")
              .build();

      assertThat(loader.load(request).getText().lines())
          .containsExactly(
              "GET /[a]%?{|}^% HTTP/1.1",
              "Host: " + host,
              "Connection: keep-alive",
              "Cookie: a=é",
              "Range: bytes=1-",
              "Accept-Encoding: identity",
              "");
    }
  }

  @Test
  void bodyThatIsCutShortSaysSo() throws IOException {
    try (RawServer server =
        RawServer.answering("HTTP/1.1 200 Fine\r\nContent-Length: 9\r\nx-B: 1\r\n\r\nhalf")) {
      ResourceResponse response = loader.load(ResourceRequest.get(server.url("/")));

      assertThat(response).hasToString("200 Fine");
      assertThat(response.getHeaders()).hasToString("Content-Length: 9\nx-B: 1");
      assertThat(response.getText()).isEqualTo("half");
      assertThat(response.getTruncation())
          .hasMessage("the connection was closed before the end of the body");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "br,W///j38CIB4LBHLvHwA=",
    "zstd,KLUv/QRYVAAAEAAAAQD7/znAAgIAEAACABAAAgAQAAIAEAACABAAAgAQAAMAEADxPhbh"
  })
  void sizeLimitHoldsForAMegabyteOfZeros(String coding, String base64) throws IOException {
    String packed = new String(Base64.getDecoder().decode(base64), ISO_8859_1);
    try (RawServer server =
        RawServer.answering(
            "HTTP/1.1 200 OK\r\nContent-Encoding: " + coding + "\r\n\r\n" + packed)) {
      ResourceRequest request = ResourceRequest.get(server.url("/"));

      assertThat(loader.load(request).getBody()).hasSize(1 << 20);
      assertThatThrownBy(() -> HttpLoader.builder().maxBytes(1000).build().load(request))
          .hasMessageEndingWith("the body decompresses past the limit of 1000 bytes");
    }
  }

  @Test
  void gzipHeaderMayHaveEveryOptionalPartAndAWrongChecksum() throws IOException {
    String header = "\u001f\u008b\b\u001e\0\0\0\0\0\3" + "\2\0ex" + "name\0" + "comment\0" + "??";
    String storedBlock = "\1\2\0\u00fd\u00ffok";
    try (RawServer server =
        RawServer.answering(
            "HTTP/1.1 200 OK\r\nContent-Encoding: gzip\r\n\r\n" + header + storedBlock)) {
      assertThat(get(server)).isEqualTo("ok");
    }
  }

  @Test
  void badTrailerLeavesTheBodyWhole() throws IOException {
    try (RawServer server =
        RawServer.answering(
            "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nok\r\n0\r\nno colon\r\n\r\n")) {
      ResourceResponse response = loader.load(ResourceRequest.get(server.url("/")));

      assertThat(response.getText()).isEqualTo("ok");
      assertThat(response.getTruncation()).isNull();
    }
  }

  @Test
  void requestThatNeverLeavesTheQueueSaysSo() throws Exception {
    CountDownLatch taken = new CountDownLatch(1);
    ResponseListener listener =
        new ResponseListener() {
          @Override
          public void onHead(ResourceResponse head) {
            taken.countDown();
          }

          @Override
          public void onData(byte[] piece) {}
        };
    RawServer.Handler endless =
        connection -> {
          connection.readRequest();
          connection.write("HTTP/1.1 200 OK\r\n\r\n");
          connection.hold();
        };
    try (RawServer server = new RawServer(endless)) {
      HttpLoader narrow =
          HttpLoader.builder().maxConnections(1).timeout(Duration.ofSeconds(1)).build();
      ResourceRequest request = ResourceRequest.get(server.url("/"));
      // On a busy machine, the stream itself may time out before it opens.
      while (taken.getCount() > 0) {
        var unused = narrow.stream(request, listener);
        taken.await(2, TimeUnit.SECONDS);
      }

      assertThatThrownBy(() -> narrow.load(request))
          .hasMessageEndingWith("within 1000 ms, as it still waited behind other requests");
    }
  }
}
