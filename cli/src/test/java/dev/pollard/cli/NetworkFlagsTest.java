package dev.pollard.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.testing.RawServer;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkFlagsTest {
  @TempDir Path folder;

  private static RawServer echo() throws IOException {
    return new RawServer(
        connection ->
            connection.write(
                RawServer.ok(
                    "text/plain\r\nAccess-Control-Allow-Origin: *", connection.readRequest())));
  }

  @Test
  void proxyHeadersAndUserAgentReachTheWire() throws IOException {
    try (RawServer proxy = echo()) {
      CommandRun run =
          CommandRun.of(
              "query",
              "pre",
              "--text",
              "http://shop.localhost/a",
              "--proxy",
              "http://ann:pw@127.0.0.1:" + proxy.port(),
              "--header",
              "X-A: 1",
              "--header",
              "Cookie: b=2",
              "--user-agent",
              "Bot/1");

      assertThat(run.out().lines())
          .contains(
              "GET http://shop.localhost/a HTTP/1.1",
              "Proxy-Authorization: Basic YW5uOnB3",
              "X-A: 1",
              "Cookie: b=2",
              "User-Agent: Bot/1");
    }
  }

  @Test
  void credentialsInHeadersStayWithTheOriginThatWasNamed() throws IOException {
    try (RawServer site = echo();
        RawServer other = echo()) {
      String code = "fetch('" + other.url("/") + "').then(r => r.text())";

      CommandRun run =
          CommandRun.of(
              "eval", code, site.url("/"), "--header", "X-Api-Key: secret", "--header", "X-A: 1");

      assertThat(run.out()).contains("X-A: 1").doesNotContain("secret");
    }
  }

  @Test
  void recordingIsReplayedWithoutTheServer() throws IOException {
    String har = folder.resolve("site.har").toString();
    RawServer server = RawServer.answering(RawServer.ok("text/html", "<p>Today"));
    try (server) {
      assertThat(CommandRun.of("query", "p", server.url("/"), "--record", har).status()).isZero();

      assertThat(CommandRun.of("query", "p", server.url("/"), "--replay", har))
          .isEqualTo(new CommandRun(0, "<p>Today</p>\n", ""));
      assertThat(CommandRun.of("query", "p", server.url("/other"), "--replay", har).err())
          .contains("no fixture in " + har);
      assertThat(server.connections()).isOne();
    }
  }

  @Test
  void pageThatIsCutShortIsPrintedAndReported() throws IOException {
    try (RawServer server =
        RawServer.answering("HTTP/1.1 200 OK\r\nContent-Length: 99\r\n\r\n<p>Half")) {
      CommandRun run = CommandRun.of("query", "p", server.url("/"));

      assertThat(run.out()).isEqualTo("<p>Half</p>\n");
      assertThat(run.err()).contains("the page was cut short after 7 bytes");
    }
  }

  @Test
  void timeoutEndsTheWaitForASilentServer() throws IOException {
    try (RawServer server = new RawServer(RawServer.Connection::hold)) {
      CommandRun run = CommandRun.of("query", "p", server.url("/"), "--timeout", "0.2");

      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains("200 ms");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--timeout,soon,positive number of seconds",
    "--timeout,99999999999999,positive number of seconds",
    "--header,X-A,Name: value",
    "--proxy,ftp://host,the scheme must be",
    "--replay,missing.har,missing.har"
  })
  void badValueIsNamedBeforeAnyRequest(String flag, String value, String complaint)
      throws IOException {
    try (RawServer server = echo()) {
      CommandRun run = CommandRun.of("query", "p", server.url("/"), flag, value);

      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains(complaint).hasLineCount(1);
      assertThat(server.connections()).isZero();
    }
  }
}
