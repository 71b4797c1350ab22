package dev.pollard.script.net;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.internal.http.Hashes;
import dev.pollard.html.net.Fixtures;
import dev.pollard.html.net.HarRecorder;
import dev.pollard.html.net.RequestLog;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.net.ResponseListener;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowLimits;
import dev.pollard.html.window.WindowOptions;
import dev.pollard.testing.RawServer;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenConnectionsTest {
  private static final String CHAT =
      """
      const log = [], socket = new WebSocket('/chat', ['a', 'b']);
      socket.binaryType = 'arraybuffer';
      socket.onopen = () => log.push(socket.protocol);
      await new Promise(done => socket.onmessage = e => {
        log.push(e.data.byteLength ?? e.data);
        log.length == 2 ? socket.send('é') : done();
      });
      socket.close(4000, 'bye');
      const end = await new Promise(done => socket.onclose = done);
      return [log, end.code, end.wasClean].join();
      """;

  private final ResourceLoader chat =
      Fixtures.builder("https://a.test/")
          .socket(
              "wss://a.test/chat",
              page -> {
                page.send(new byte[3]);
                return text -> page.send(text + "!");
              })
          .build();

  @TempDir Path folder;

  private static Window open(RawServer server, WindowOptions.Builder options) {
    return Window.fromHtml(
        "<body>", server.url("/"), options.scripts(true).loader(ResourceLoader.http()).build());
  }

  private static String accept(RawServer.Connection client, String headers) throws IOException {
    String request = client.readRequest();
    String key = request.replaceFirst("(?s).*Sec-WebSocket-Key: (\\S+).*", "$1");
    byte[] hash =
        Hashes.of("SHA-1", (key + "258EAFA5-E914-47DA-95CA-C5AB0DC85B11").getBytes(ISO_8859_1));
    client.write(
        "HTTP/1.1 101 Go\r\nUpgrade: WebSocket\r\nConnection: Upgrade\r\n"
            + headers
            + "Sec-WebSocket-Accept: "
            + Base64.getEncoder().encodeToString(hash)
            + "\r\n\r\n");
    return request;
  }

  /** A short frame's opcode and payload. */
  private static String readFrame(RawServer.Connection client) throws IOException {
    int opcode = client.in().readUnsignedByte() & 0xF;
    int length = client.in().readUnsignedByte() & 0x7F;
    byte[] mask = client.in().readNBytes(4);
    byte[] payload = client.in().readNBytes(length);
    for (int i = 0; i < length; i++) {
      payload[i] ^= mask[i % 4];
    }
    return opcode + ":" + new String(payload, ISO_8859_1);
  }

  @Test
  void socketIsLoggedRecordedAndReplayed() throws IOException {
    RequestLog log = new RequestLog(chat);
    HarRecorder recorder =
        new HarRecorder(ResourceLoader.offline().orElse(log.allowing(request -> true)));

    assertThat(ScriptedPage.run(recorder, CHAT)).isEqualTo("a,3,é!,4000,true");
    recorder.writeTo(folder.resolve("chat.har"));

    assertThat(log.getLines()).containsExactly("GET https://a.test/chat -> 101");
    assertThat(log.getExchanges().get(0).getMessages())
        .containsExactly("< binary AAAA", "> é", "< é!");
    assertThat(ScriptedPage.run(ResourceLoader.har(folder.resolve("chat.har")), CHAT))
        .isEqualTo("a,3,é!,4000,true");
  }

  @Test
  void workerHasSocketsFetchAndSynchronousRequests() {
    String worker =
        """
        const request = new XMLHttpRequest();
        request.open('GET', '/n', false);
        request.responseType = 'json';
        request.send();
        const fetched = await (await fetch('/n')).json();
        postMessage([request.response, fetched, await (async () => {%s})()].join());
        """
            .formatted(CHAT);
    ResourceLoader site =
        Fixtures.builder("https://a.test/")
            .script("/w.js", worker)
            .json("/n", "7")
            .build()
            .orElse(chat);

    assertThat(
            ScriptedPage.run(
                site,
                "return (await new Promise(done => new Worker('/w.js', {type: 'module'}).onmessage = done)).data"))
        .isEqualTo("7,7,a,3,é!,4000,true");
  }

  @Test
  void policyAndBlockedPortsStopASocket() {
    String code = "return (await new Promise(done => new WebSocket('%s').onclose = done)).code";
    RequestLog log = new RequestLog(chat);

    assertThat(ScriptedPage.run(log.allowing(request -> false), code.formatted("/chat")))
        .isEqualTo("1006");
    assertThat(ScriptedPage.run(log, code.formatted("wss://a.test:25/chat"))).isEqualTo("1006");
    assertThat(log.getLines()).isEmpty();
  }

  @Test
  void socketSpeaksTheProtocolWithThePagesCookies() throws IOException {
    List<String> heard = new CopyOnWriteArrayList<>();
    RawServer.Handler handler =
        client -> {
          heard.add(accept(client, "Set-Cookie: b=2\r\n"));
          heard.add(readFrame(client));
          // A text in two fragments that split a character, with a ping between them.
          client.write("\1\2KÃ" + "\u0089\1p" + "\u0080\3¶ln");
          heard.add(readFrame(client));
          client.write("\u0088\4\17\u00A0ok");
          readFrame(client);
        };
    try (RawServer server = new RawServer(handler);
        Window window = open(server, WindowOptions.builder())) {
      String code =
          """
          new Promise(done => {
            document.cookie = 'a=1';
            const socket = new WebSocket('/live');
            let text;
            socket.onopen = () => socket.send('hi');
            socket.onmessage = e => text = e.data;
            socket.onclose = e => done([text, e.code, e.reason, e.wasClean, document.cookie].join());
          })""";

      assertThat(window.await(window.evaluate(code))).isEqualTo("Köln,4000,ok,true,a=1; b=2");
      assertThat(heard.get(0)).contains("GET /live ", "Origin: " + server.url(""), "Cookie: a=1");
      assertThat(heard.subList(1, 3)).containsExactly("1:hi", "10:p");
    }
  }

  /** In turn: bad UTF-8, a masked frame, a stray continuation, a huge message, and a hang-up. */
  @ParameterizedTest
  @CsvSource({
    "8101ff,error",
    "818000000000,error",
    "8000,error",
    "827f7fffffffffffffff,error",
    "81,none"
  })
  void brokenFrameEndsTheSocket(String frame, String error) throws IOException {
    RawServer.Handler handler =
        client -> {
          accept(client, "");
          client.write(new String(HexFormat.of().parseHex(frame), ISO_8859_1));
        };
    try (RawServer server = new RawServer(handler);
        Window window = open(server, WindowOptions.builder())) {
      String code =
          "new Promise(done => { let seen = 'none'; Object.assign(new WebSocket('/'), {onerror: e => seen = e.type, onclose: e => done(seen + e.code)}) })";

      assertThat(window.await(window.evaluate(code))).isEqualTo(error + 1006);
    }
  }

  @Test
  void silentStreamStopsNeitherTimersNorIdlenessAndEndsWithItsWindow() throws Exception {
    CountDownLatch hungUp = new CountDownLatch(1);
    RawServer.Handler handler =
        client -> {
          client.readRequest();
          client.write("HTTP/1.1 200 OK\r\nContent-Type: text/event-stream\r\n\r\ndata: first\n\n");
          client.hold();
          hungUp.countDown();
        };
    WindowLimits limits = WindowLimits.builder().maxClockHold(Duration.ofMillis(20)).build();
    try (RawServer server = new RawServer(handler)) {
      try (Window window = open(server, WindowOptions.builder().limits(limits))) {
        window.await(
            window.evaluate(
                "new Promise(done => new EventSource('/').onmessage = () => setTimeout(done, 10))"));
        window.evaluate("setTimeout(() => document.title = 'later', 50_000)");

        assertThat(window.runUntilIdle()).isTrue();
        assertThat(window.getDocument().getTitle()).isEqualTo("later");
        assertThat(window.getPending())
            .containsExactly("EventSource GET " + server.url("/") + ", open");
      }
      assertThat(hungUp.await(20, TimeUnit.SECONDS)).isTrue();
    }
  }

  @Test
  void pollsThatFollowEachOtherDoNotStopTheClock() throws IOException {
    RawServer.Handler handler =
        client -> {
          client.readRequest();
          Thread.sleep(5);
          client.write("HTTP/1.1 204 No news\r\nConnection: close\r\n\r\n");
        };
    WindowLimits limits = WindowLimits.builder().maxClockHold(Duration.ofMillis(50)).build();
    try (RawServer server = new RawServer(handler);
        Window window = open(server, WindowOptions.builder().limits(limits))) {
      window.evaluate("(async () => { while (true) await fetch('/') })()");

      assertThat(window.await(window.evaluate("new Promise(done => setTimeout(done, 20, 'rang'))")))
          .isEqualTo("rang");
    }
  }

  @Test
  void reconnectionSendsTheLastIdWithoutAPreflight() {
    RequestLog log =
        new RequestLog(
            request ->
                ResourceResponse.of("text/event-stream", "id: é\ndata:\n\n")
                    .withHeader("Access-Control-Allow-Origin", "*"));

    ScriptedPage.run(
        log,
        "let n = 0; await new Promise(done => new EventSource('//b.test/').onmessage = () => ++n == 2 && done())");

    assertThat(log.getRequests())
        .map(request -> request.getMethod() + " " + request.getHeaders().get("Last-Event-ID"))
        .containsExactly("GET null", "GET Ã©");
  }

  @Test
  void blobIsDownloadedAlthoughItsUrlIsRevokedAtOnce() {
    try (Window window = Window.fromHtml("<body>", "https://a.test/")) {
      window.evaluate(
          """
          const link = Object.assign(document.createElement('a'), {download: 'rows.csv', href: URL.createObjectURL(new Blob(['a,b']))});
          link.click();
          URL.revokeObjectURL(link.href);""");

      assertThat(window.waitForDownload()).hasToString("rows.csv (3 bytes)");
    }
  }

  @Test
  void socketPastTheWindowsLimitFailsUntilAnotherHasClosed() {
    String script =
        """
    const open = () => new Promise(done => {
      const socket = new WebSocket('/chat');
      socket.onopen = socket.onerror = done;
    });
    const first = await Promise.all(Array.from({length: 256}, open));
    await new Promise(done => Object.assign(first[0].target, {onclose: done}).close());
    return [first[254].type, first[255].type, (await open()).type].join();
    """;

    assertThat(ScriptedPage.run(chat, script)).isEqualTo("open,error,open");
  }

  @Test
  void bodyThatComesByteByByteIsJoinedWhileItWaits() {
    ResourceLoader trickle =
        new ResourceLoader() {
          @Override
          public ResourceResponse load(ResourceRequest request) {
            return ResourceResponse.html("");
          }

          @Override
          public CompletableFuture<?> stream(ResourceRequest request, ResponseListener listener) {
            listener.onHead(load(request));
            IntStream.range(0, 50_000)
                .forEach(i -> listener.onData(new byte[] {(byte) ('0' + i % 10)}));
            return CompletableFuture.completedFuture(null);
          }
        };
    String script =
        """
    const pieces = [];
    for await (const piece of (await fetch('/')).body) pieces.push(piece);
    return [pieces.length, await new Blob(pieces).text() == '0123456789'.repeat(5000)].join();
    """;

    assertThat(ScriptedPage.run(trickle, script)).isEqualTo("1025,true");
  }

  @Test
  void passwordInThePagesUrlStaysOutOfMessages() {
    List<String> lines = new ArrayList<>();
    WindowOptions options =
        WindowOptions.builder()
            .scripts(true)
            .loader(request -> ResourceResponse.html(""))
            .onConsole(message -> lines.add(message.toString()))
            .build();
    String page =
        """
    <meta http-equiv=refresh content="45;url=out">
    <script>new EventSource('events'); new WebSocket('chat').close()</script>
    """;
    try (Window window = Window.fromHtml(page, "https://ann:secret@a.test/", options)) {
      window.runUntilIdle();
      lines.addAll(window.getPending());
    }
    assertThat(lines).hasSize(3).allMatch(line -> line.contains("://a.test/"));
  }
}
