package dev.pollard.script.net;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.net.RequestLog;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.window.Profile;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import java.util.List;
import org.junit.jupiter.api.Test;

class FetchingAheadTest {
  private static final String PAGE =
      """
      <base href=/js/><script src=a></script><script src=b></script><link rel=stylesheet href=c>
      <script type=module src=d></script><script nomodule src=no></script><script type=text/x src=no></script>
      <template><script src=no></script></template><noscript><link rel=stylesheet href=no></noscript>
      <!-- <script src=no></script> -->""";

  private final RequestLog log = new RequestLog(FetchingAheadTest::answer);
  private final WindowOptions.Builder options =
      WindowOptions.builder().scripts(true).loader(log).profile(new Profile());

  /** Each script notes how many requests had been made when it ran. */
  private static ResourceResponse answer(ResourceRequest request) {
    return (request.getDestination().equals("style")
            ? ResourceResponse.of("text/css", "")
            : ResourceResponse.of("text/javascript", "document.title += requests()"))
        .withHeader("Cache-Control", "max-age=600");
  }

  private String load() {
    log.clear();
    options.onNewPage(window -> window.expose("requests", arguments -> log.getRequests().size()));
    try (Window window = Window.fromHtml(PAGE, "https://a.test/", options.build())) {
      return window.getDocument().getTitle();
    }
  }

  @Test
  void logSeesEachRequestInItsTurnOnEveryVisit() {
    assertThat(List.of(load(), load())).containsExactly("124", "124");
  }

  @Test
  void withTheCacheRequestsStartTogetherAndAreNotRepeated() {
    options.httpCache(true);

    assertThat(List.of(load(), load())).containsExactly("444", "000");
  }
}
