package dev.pollard.html.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.html.net.Fixtures;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.testing.RawServer;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlowServerTest {
  private static final String STALLED_FRAME = "<p>Here</p><iframe src=/stall></iframe>";

  private final WindowOptions.Builder options =
      WindowOptions.builder()
          .limits(
              WindowLimits.builder()
                  .maxClockHold(Duration.ofMillis(10))
                  .maxLoadDelay(Duration.ofMillis(50))
                  .build());

  /** Answers at the root, and never anywhere else. */
  private static RawServer serving(String response) throws IOException {
    return new RawServer(
        connection -> {
          if (connection.readRequest().startsWith("GET / ")) {
            connection.write(response);
          } else {
            connection.hold();
          }
        });
  }

  @Test
  void openingGivesUpOnAStalledFrameAndSaysSo() throws IOException {
    try (RawServer server = serving(RawServer.ok("text/html", STALLED_FRAME));
        Window window = Window.fromUrl(server.url("/"), options.build())) {
      assertThat(window.getHTMLDocument().getReadyState()).isEqualTo("interactive");
      assertThat(window.getErrors())
          .map(Throwable::getMessage)
          .containsExactly(
              "the load event of %s still waits after 50 ms: GET %s, in flight"
                  .formatted(server.url("/"), server.url("/stall")));
    }
  }

  @Test
  void timersRunBesideARequestThatNeverEnds() throws IOException {
    try (RawServer server = serving(RawServer.ok("text/html", STALLED_FRAME));
        Window window =
            Window.fromUrl(server.url("/"), options.openUntil(LoadStage.PARSED).build())) {
      window.setTimeout(() -> window.getDocument().getBody().setId("soon"), 30);
      window.setTimeout(() -> window.getDocument().getBody().setId("late"), 3_600_000);

      window.waitFor("#soon");
      assertThat(window.runUntilIdle(Duration.ofMillis(20))).isFalse();
      window.advanceClock(Duration.ofHours(1));

      assertThat(window.getDocument().getBody().getId()).isEqualTo("late");
      assertThat(window.getErrors()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"KÃ,¶ln", "K,Ã¶ln"})
  void pageThatIsSlowToEndIsParsedAsItComes(String start, String end) throws IOException {
    CountDownLatch seen = new CountDownLatch(1);
    RawServer.Handler handler =
        connection -> {
          connection.readRequest();
          connection.write(
              "HTTP/1.1 200 OK\r\nContent-Type: text/html\r\n\r\n<h1>First</h1><p>" + start);
          seen.await();
          connection.write(end);
        };
    try (RawServer server = new RawServer(handler);
        Window window =
            Window.fromUrl(server.url("/"), options.openUntil(LoadStage.STARTED).build())) {
      assertThat(window.waitFor("h1").getTextContent()).isEqualTo("First");
      seen.countDown();
      window.waitForLoad();

      assertThat(window.waitFor("p").getTextContent()).isEqualTo("Köln");
      assertThat(window.getResponse().getText()).isEqualTo("<h1>First</h1><p>Köln");
      assertThat(window.getErrors()).isEmpty();
    }
  }

  @Test
  void pageThatIsCutShortIsShownAndReported() throws IOException {
    try (RawServer server =
            serving(
                "HTTP/1.1 503 Busy\r\nContent-Type: text/html\r\nContent-Length: 99\r\n\r\n<p>Half");
        Window window = Window.fromUrl(server.url("/"))) {
      assertThat(window.waitFor("p").getTextContent()).isEqualTo("Half");
      assertThatThrownBy(() -> window.waitFor("h1"))
          .hasMessageContaining("the page was cut short after 7 bytes: the connection was closed")
          .hasMessageEndingWith(
              "Page:\n  " + server.url("/") + ", which came with the status 503 Busy");
    }
  }

  @Test
  void onlyANearRefreshIsTakenOnTheWayToIdleness() {
    ResourceLoader site =
        Fixtures.builder("https://a.test/")
            .html("/", "<meta http-equiv=refresh content='3;/in'>")
            .html("/in", "<meta http-equiv=refresh content='45;/out'>")
            .html("/out", "")
            .build();
    try (Window window =
        Window.fromUrl("https://a.test/", WindowOptions.builder().loader(site).build())) {
      assertThat(window.runUntilIdle()).isTrue();
      assertThat(window.getLocation().getPathname()).isEqualTo("/in");

      window.advanceClock(Duration.ofSeconds(45));
      assertThat(window.getLocation().getPathname()).isEqualTo("/out");
    }
  }
}
