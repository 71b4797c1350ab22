package dev.pollard.html.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.testing.RawServer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** HTTPS, with HTTP/2 where the server offers it. */
class TlsTest {
  private final HttpLoader loader = Certificates.trusting().build();

  private static String url(RawServer server, String path) {
    return server.url(path).replace("http:", "https:");
  }

  private String get(RawServer server, String path) throws IOException {
    return loader.load(ResourceRequest.get(url(server, path))).getText();
  }

  private List<String> getAll(RawServer server, int count) {
    List<CompletableFuture<ResourceResponse>> started =
        IntStream.range(0, count)
            .mapToObj(i -> loader.loadAsync(ResourceRequest.get(url(server, "/" + i))))
            .toList();
    return started.stream().map(response -> response.join().getText()).toList();
  }

  private static List<String> paths(int count) {
    return IntStream.range(0, count).mapToObj(i -> "/" + i).toList();
  }

  private static void echoPaths(Http2Peer peer) throws IOException {
    while (true) {
      Http2Peer.Received request = peer.next();
      peer.answer(request, request.path());
    }
  }

  @Test
  void requestsPastTheStreamLimitWaitOnTheOneConnection() throws IOException {
    AtomicBoolean tooMany = new AtomicBoolean();
    RawServer.Handler handler =
        connection -> {
          Http2Peer peer = new Http2Peer(connection, 100);
          List<Http2Peer.Received> open = new ArrayList<>();
          while (open.size() < 100) {
            open.add(peer.next());
          }
          Thread.sleep(50);
          tooMany.set(connection.in().available() > 0);
          for (Http2Peer.Received request : open) {
            peer.answer(request, request.path());
          }
          echoPaths(peer);
        };
    try (RawServer server = Certificates.server("h2", handler)) {
      assertThat(getAll(server, 150)).isEqualTo(paths(150));
      assertThat(tooMany).isFalse();
      assertThat(server.connections()).isOne();
    }
  }

  @Test
  void requestsThatAGoAwayLeavesOutGoToANewConnection() throws IOException {
    RawServer.Handler fiveAtATime =
        connection -> {
          Http2Peer peer = new Http2Peer(connection, 8);
          for (int i = 1; i <= 5; i++) {
            Http2Peer.Received request = peer.next();
            if (i == 5) {
              peer.goAwayAfter(request);
            }
            peer.answer(request, request.path());
          }
          connection.hold();
        };
    try (RawServer server = Certificates.server("h2", fiveAtATime)) {
      assertThat(getAll(server, 60)).isEqualTo(paths(60));
    }
  }

  @Test
  void refusedStreamIsSentAgainAndABrokenOneIsNot() throws IOException {
    RawServer.Handler handler =
        connection -> {
          Http2Peer peer = new Http2Peer(connection, 100);
          peer.reset(peer.next(), 7);
          peer.answer(peer.next(), "second try");
          peer.reset(peer.next(), 2);
          Http2Peer.Received cut = peer.next();
          peer.start(cut, "half");
          peer.reset(cut, 2);
          connection.hold();
        };
    try (RawServer server = Certificates.server("h2", handler)) {
      assertThat(get(server, "/")).isEqualTo("second try");
      assertThatThrownBy(() -> get(server, "/")).hasMessageEndingWith("Stream reset (2)");
      ResourceResponse cut = loader.load(ResourceRequest.get(url(server, "/")));
      assertThat(cut.getText()).isEqualTo("half");
      assertThat(cut.getTruncation()).isNotNull();
    }
  }

  @Test
  void connectionThatTheServerHasClosedIsReplaced() throws IOException {
    RawServer.Handler once =
        connection -> {
          Http2Peer peer = new Http2Peer(connection, 100);
          peer.answer(peer.next(), "ok");
          peer.next();
        };
    try (RawServer server = Certificates.server("h2", once)) {
      assertThat(get(server, "/") + get(server, "/")).isEqualTo("okok");
      assertThat(server.connections()).isEqualTo(2);
    }
  }

  @Test
  void cancelledRequestGivesUpItsStream() throws Exception {
    CountDownLatch asked = new CountDownLatch(1);
    RawServer.Handler handler =
        connection -> {
          Http2Peer peer = new Http2Peer(connection, 1);
          if (asked.getCount() > 0) {
            peer.next();
            asked.countDown();
          }
          echoPaths(peer);
        };
    try (RawServer server = Certificates.server("h2", handler)) {
      CompletableFuture<ResourceResponse> poll =
          loader.loadAsync(ResourceRequest.get(url(server, "/poll")));
      asked.await();
      poll.cancel(true);

      assertThat(get(server, "/next")).isEqualTo("/next");
    }
  }

  @Test
  void http2SendsTheBytesOfTheUrlTheHeadersAndALargeBody() throws IOException {
    RawServer.Handler handler =
        connection -> {
          Http2Peer peer = new Http2Peer(connection, 100);
          Http2Peer.Received request = peer.next();
          peer.answer(
              request,
              request.path()
                  + " "
                  + request.headers().get("cookie")
                  + " "
                  + request.body().length());
          connection.hold();
        };
    try (RawServer server = Certificates.server("h2", handler)) {
      ResourceRequest request =
          ResourceRequest.builder(url(server, "//50%[a]?q={|}"))
              .method("POST")
              .header("Cookie", "a=Ã©Ð\u0091")
              .body(new byte[300_000])
              .build();

      assertThat(loader.load(request).getText()).isEqualTo("//50%[a]?q={|} a=éБ 300000");
    }
  }

  @Test
  void certificateMustBeTrustedAndBeTheHosts() throws IOException {
    RawServer.Handler handler =
        connection -> connection.write(RawServer.ok("text/plain", connection.readRequest()));
    try (RawServer server = Certificates.server("http/1.1", handler)) {
      Function<String, ResourceRequest> at =
          host -> ResourceRequest.get("https://" + host + ":" + server.port());

      assertThat(loader.load(at.apply("www.shop.localhost")).getText())
          .contains("Host: www.shop.localhost:");

      for (String host : List.of("other.localhost", "a.b.shop.localhost")) {
        assertThatThrownBy(() -> loader.load(at.apply(host))).hasMessageContaining("TLS failed");
      }
      assertThatThrownBy(() -> ResourceLoader.http().load(at.apply("127.0.0.1")))
          .hasMessageContaining("TLS failed");
    }
  }

  @Test
  void bodiesThatAreOpenTogetherShareALimitedNumberOfThreads() throws IOException {
    Set<Thread> readers = ConcurrentHashMap.newKeySet();
    ResponseListener listener =
        new ResponseListener() {
          @Override
          public void onHead(ResourceResponse head) {
            readers.add(Thread.currentThread());
          }

          @Override
          public void onData(byte[] piece) {}
        };
    RawServer.Handler allAtOnce =
        connection -> {
          Http2Peer peer = new Http2Peer(connection, 1000);
          List<Http2Peer.Received> open = new ArrayList<>();
          while (open.size() < 200) {
            open.add(peer.next());
          }
          for (Http2Peer.Received request : open) {
            peer.start(request, "a");
          }
          while (readers.size() < 64) {
            Thread.sleep(10);
          }
          for (Http2Peer.Received request : open) {
            peer.finish(request);
          }
          connection.hold();
        };
    try (RawServer server = Certificates.server("h2", allAtOnce)) {
      CompletableFuture.allOf(
              paths(200).stream()
                  .map(path -> loader.stream(ResourceRequest.get(url(server, path)), listener))
                  .toArray(CompletableFuture[]::new))
          .join();
    }
    assertThat(readers).hasSize(64);
  }

  @Test
  void serverThatPingsAndNeverReadsLosesItsConnection() throws IOException {
    RawServer.Handler handler =
        connection -> {
          Http2Peer peer = new Http2Peer(connection, 100);
          peer.next();
          while (true) {
            peer.pingManyTimes();
          }
        };
    try (RawServer server = Certificates.server("h2", handler)) {
      assertThatThrownBy(() -> get(server, "/")).hasMessageEndingWith("the connection was closed");
    }
  }
}
