package dev.pollard.script.net;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.html.net.Fixtures;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class FailedWaitTest {
  @Test
  void namesEachRequestThatFailedOnceEvenIfThePageKeptQuiet() {
    String page =
        """
        <script src=/app.js></script>
        <script>
          fetch('/moved').catch(() => {});
          fetch('/down').catch(() => {});
          for (const url of ['/rows', '/rows']) {
            const xhr = new XMLHttpRequest();
            xhr.open('GET', url);
            xhr.send();
          }
        </script>
        """;
    ResourceLoader site =
        Fixtures.builder("https://a.test/")
            .get("/moved", ResourceResponse.redirect("/gone"))
            .on(
                "GET",
                "/down",
                request -> {
                  throw new IOException("reset");
                })
            .build();
    WindowOptions options = WindowOptions.builder().scripts(true).loader(site).build();
    try (Window window = Window.fromHtml(page, "https://a.test/", options)) {
      assertThatThrownBy(() -> window.waitFor(".row"))
          .hasMessage(
              """
              waitFor: nothing matches ".row", and the page has nothing left to do
              Errors:
                GET https://a.test/app.js: no fixture
              Failed requests:
                GET https://a.test/gone: no fixture
                GET https://a.test/down: reset
                GET https://a.test/rows: no fixture
              Page:
                https://a.test/""");
    }
  }
}
