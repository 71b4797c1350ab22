package dev.pollard.script.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.net.Fixtures;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import org.junit.jupiter.api.Test;

class PageLifeTest {
  private static final String HOW_REACHED =
      "performance.getEntriesByType('navigation')[0].type + ' ' + performance.navigation.type";

  private static Window open(String markup) {
    ResourceLoader site =
        Fixtures.builder("https://a.test/").html("/", markup).html("/next", "").build();
    return Window.fromUrl(
        "https://a.test/", WindowOptions.builder().scripts(true).loader(site).build());
  }

  @Test
  void pageKnowsHowItWasReached() {
    try (Window window = open("")) {
      assertThat(window.evaluate(HOW_REACHED)).isEqualTo("navigate 0");
      window.getLocation().reload();
      window.waitForLoad();
      assertThat(window.evaluate(HOW_REACHED)).isEqualTo("reload 1");
      window.navigate("https://a.test/next");
      window.getHistory().back();
      window.waitForLoad();
      assertThat(window.evaluate(HOW_REACHED)).isEqualTo("back_forward 2");
    }
  }

  @Test
  void writingAfterStopLeavesWhatWasParsed() {
    try (Window window =
        open("<p>kept</p><script>stop(); document.write('<p>new')</script><p>late")) {
      assertThat(
              window.evaluate("[...document.querySelectorAll('p')].map(p => p.textContent).join()"))
          .isEqualTo("kept");
    }
  }

  @Test
  void pageIsHiddenBeforeItIsUnloaded() {
    String markup =
        """
        <script>
        sessionStorage.log = '';
        for (const type of ['pagehide', 'visibilitychange', 'unload']) {
          addEventListener(type, () => sessionStorage.log += `${type}:${document.visibilityState} `);
        }</script>""";
    try (Window window = open(markup)) {
      window.navigate("https://a.test/next");
      assertThat(window.getSessionStorage().getItem("log"))
          .isEqualTo("pagehide:visible visibilitychange:hidden unload:hidden ");
    }
  }
}
