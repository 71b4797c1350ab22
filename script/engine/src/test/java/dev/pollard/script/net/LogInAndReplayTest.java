package dev.pollard.script.net;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.pollard.dom.Element;
import dev.pollard.html.net.HarRecorder;
import dev.pollard.html.net.RequestLog;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.user.User;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A scraper against a real server, and then against its recording with the server gone. */
class LogInAndReplayTest {
  private static final String LOG_IN_PAGE =
      """
      <form method=post action=/login>
        <input name=user><input name=password type=password><button>Log in</button>
      </form>
      """;

  private static final String LIST_PAGE =
      """
      <ul></ul><button id=next>Next</button>
      <script>
        let page = 0;
        function load() {
          document.querySelector('ul').replaceChildren();
          setTimeout(async () => {
            const {items, last} = await (await fetch('/items?page=' + ++page)).json();
            document.querySelector('ul').innerHTML = items.map(item => `<li>${item}`).join('');
            next.disabled = last;
          }, 30000);
        }
        next.onclick = load;
        load();
      </script>
      """;

  private static void serve(HttpExchange exchange) throws IOException {
    String target = exchange.getRequestURI().toString();
    String form = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    boolean loggedIn = "session=s3cret".equals(exchange.getRequestHeaders().getFirst("Cookie"));
    if (target.equals("/login") && form.equals("user=ada&password=open+sesame")) {
      exchange.getResponseHeaders().add("Set-Cookie", "session=s3cret; HttpOnly");
      exchange.getResponseHeaders().add("Location", "/list");
      exchange.sendResponseHeaders(303, -1);
    } else {
      String body =
          switch (loggedIn ? target : "/") {
            case "/list" -> LIST_PAGE;
            case "/items?page=1" -> "{\"items\": [\"Ash\", \"Hazel\"], \"last\": false}";
            case "/items?page=2" -> "{\"items\": [\"Chêne\"], \"last\": true}";
            default -> LOG_IN_PAGE;
          };
      exchange
          .getResponseHeaders()
          .add("Content-Type", body.startsWith("{") ? "application/json" : "text/html");
      exchange.sendResponseHeaders(200, 0);
      exchange.getResponseBody().write(body.getBytes(UTF_8));
    }
    exchange.close();
  }

  private static List<String> scrape(String site, ResourceLoader loader) {
    WindowOptions options = WindowOptions.builder().scripts(true).loader(loader).build();
    try (Window window = Window.fromUrl(site, options)) {
      User.type(window.waitFor("[name=user]"), "ada");
      User.type(window.waitFor("[name=password]"), "open sesame");
      User.click(window.waitFor("button"));
      List<String> items = new ArrayList<>();
      while (true) {
        window.waitFor("li");
        window.getDocument().querySelectorAll("li").forEach(li -> items.add(li.getTextContent()));
        Element next = window.waitFor("#next");
        if (next.hasAttribute("disabled")) {
          return items;
        }
        User.click(next);
      }
    }
  }

  @Test
  void recordingGivesWhatTheServerGave(@TempDir Path folder) throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", LogInAndReplayTest::serve);
    server.start();
    String site = "http://127.0.0.1:" + server.getAddress().getPort();
    HarRecorder recorder = new HarRecorder(ResourceLoader.http());
    try {
      assertThat(scrape(site, recorder)).containsExactly("Ash", "Hazel", "Chêne");
    } finally {
      server.stop(0);
    }
    Path har = folder.resolve("site.har");
    recorder.writeTo(har);

    RequestLog replay = new RequestLog(ResourceLoader.har(har));
    assertThat(scrape(site, replay)).containsExactly("Ash", "Hazel", "Chêne");
    assertThat(replay.getLines())
        .containsExactly(
            "GET " + site + "/ -> 200",
            "POST " + site + "/login -> 303",
            "GET " + site + "/list -> 200",
            "GET " + site + "/items?page=1 -> 200",
            "GET " + site + "/items?page=2 -> 200");
    assertThat(Files.readString(har)).doesNotContain("s3cret", "sesame");
  }
}
