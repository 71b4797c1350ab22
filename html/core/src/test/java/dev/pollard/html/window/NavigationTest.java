package dev.pollard.html.window;

import static dev.pollard.html.window.WindowTest.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Document;
import dev.pollard.html.elements.HTMLElement;
import dev.pollard.html.events.HashChangeEvent;
import dev.pollard.html.events.PopStateEvent;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.net.ResourceResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NavigationTest {
  private static final String SITE = "https://example.test/";

  private final Map<String, ResourceResponse> site = new HashMap<>();
  private final List<String> requests = new ArrayList<>();
  private final List<String> log = new ArrayList<>();
  private final WindowOptions.Builder options = WindowOptions.builder().loader(this::serve);

  private ResourceResponse serve(ResourceRequest request) throws IOException {
    String path = request.getUrl().getHref().replace(SITE, "");
    requests.add(path);
    if (path.equals("down")) {
      throw new IOException("no route");
    }
    return site.getOrDefault(path, ResourceResponse.html("page " + path));
  }

  private Window open(String markup) {
    site.put("", ResourceResponse.html(markup));
    return Window.fromUrl(SITE, options.build());
  }

  private static void click(Window window, String selector) {
    ((HTMLElement) window.waitFor(selector)).click();
  }

  @Test
  void linkLoadsItsPageIntoTheSameWindowAndEndsTheOldPagesWork() {
    try (Window window = open("<a href=next>go</a>")) {
      Document first = window.getDocument();
      window.setTimeout(() -> log.add("old timer"), 100);
      for (String type : List.of("beforeunload", "pagehide", "unload", "load")) {
        window.addEventListener(type, event -> log.add(event.getType()));
      }

      click(window, "a");
      assertThat(window.getDocument()).isSameAs(first);
      window.waitForLoad();

      assertThat(text(window)).isEqualTo("page next");
      assertThat(window.runUntilIdle()).isTrue();
      assertThat(log).containsExactly("beforeunload", "pagehide", "unload");
    }
  }

  @Test
  void errorStatusIsAPageAndRedirectsChangeTheUrl() {
    site.put("old", ResourceResponse.redirect("gone"));
    site.put("gone", ResourceResponse.html("sorry").withStatus(404));
    try (Window window = Window.fromUrl(SITE + "old#part", options.build())) {
      assertThat(window.getLocation().getHref()).isEqualTo(SITE + "gone#part");
      assertThat(window.getResponse()).extracting(ResourceResponse::getStatus).isEqualTo(404);
    }
  }

  @Test
  void windowKeepsItsPageWhenNoOtherComes() {
    site.put("empty", ResourceResponse.status(204));
    site.put("file", ResourceResponse.of("application/zip", new byte[1]));
    try (Window window = open("home")) {
      window.navigate(SITE + "empty");
      assertThatThrownBy(() -> window.navigate(SITE + "down"))
          .isInstanceOf(LoadException.class)
          .hasMessageContainingAll(SITE + "down", "no route");
      assertThatThrownBy(() -> window.navigate(SITE + "file"))
          .hasMessage(
              "Cannot load " + SITE + "file: it is a download of type application/zip, not a page");

      assertThat(text(window)).isEqualTo("home");
    }
  }

  @Test
  void webPageCannotSendItsWindowToAFile() {
    try (Window window = open("home")) {
      window.getLocation().assign("file:///no/such/page.html");

      assertThatThrownBy(window::waitForLoad).isInstanceOf(LoadException.class);
      assertThat(requests).containsExactly("");
    }
  }

  @Test
  void historyGoesBackThroughStatesFragmentsAndPages() {
    try (Window window = open("home")) {
      window.navigate(SITE + "second");
      window.addEventListener("popstate", e -> log.add("state " + ((PopStateEvent) e).getState()));
      window.addEventListener("hashchange", e -> log.add(((HashChangeEvent) e).getNewURL()));
      window.getHistory().pushState("one", "", "third");
      window.getLocation().setHash("end");
      assertThat(window.getHistory().getLength()).isEqualTo(4);

      window.getHistory().back();
      window.runUntilIdle();
      assertThat(log)
          .containsExactly("state null", SITE + "third#end", "state one", SITE + "third");

      window.getHistory().go(-2);
      window.waitForLoad();
      assertThat(text(window)).isEqualTo("home");

      window.getHistory().go(2);
      window.waitForLoad();
      assertThat(window.getHistory().getState()).isEqualTo("one");
      assertThat(requests).containsExactly("", "second", "", "third");
    }
  }

  @Test
  void pushStateKeepsToTheOrigin() {
    try (Window window = open("home")) {
      assertThatThrownBy(() -> window.getHistory().pushState(null, "", "https://other.test/"))
          .hasToString(
              "SecurityError: pushState: the page at "
                  + SITE
                  + " cannot take the URL \"https://other.test/\"");
      assertThat(window.getHistory().getLength()).isEqualTo(1);
    }
  }

  @Test
  void backUndoesTheNavigationOfAFrame() {
    try (Window window = open("<iframe name=side src=one></iframe><a href=two target=side></a>")) {
      Window frame = window.getFrames().get(0);
      click(window, "a");
      frame.waitForLoad();
      assertThat(text(frame)).isEqualTo("page two");

      window.getHistory().back();
      window.runUntilIdle();

      assertThat(text(frame)).isEqualTo("page one");
      assertThat(requests).containsExactly("", "one", "two", "one");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"5;url=next", " 5.9 , URL = 'next'junk", "5 next"})
  void metaRefreshNavigatesAfterItsDelay(String content) {
    try (Window window = open("<meta http-equiv=Refresh content=\"" + content + "\"><body>home")) {
      window.advanceClock(Duration.ofMillis(4999));
      assertThat(text(window)).isEqualTo("home");

      window.advanceClock(Duration.ofMillis(1));
      assertThat(text(window)).isEqualTo("page next");
    }
  }

  @Test
  void loopOfRefreshesEndsAtTheLimit() {
    options.limits(WindowLimits.builder().maxNavigations(3).build());
    try (Window window = open("<meta http-equiv=refresh content=0>")) {
      assertThat(window.runUntilIdle()).isTrue();

      assertThat(requests).hasSize(4);
      assertThat(window.getErrors()).singleElement().asString().contains("navigated 3 times");
    }
  }

  @Test
  void framesPastTheLimitsStayEmpty() {
    options.limits(WindowLimits.builder().maxFrames(3).maxFrameDepth(1).build());
    site.put("nested", ResourceResponse.html("<iframe></iframe>"));
    try (Window many = open("<iframe></iframe>".repeat(4));
        Window deep = open("<iframe src=nested></iframe>")) {
      assertThat(many.getFrames()).hasSize(3);
      assertThat(many.getErrors()).singleElement().asString().endsWith("limit of 3 frames");
      assertThat(deep.getFrames().get(0).getFrames()).isEmpty();
      assertThat(deep.getErrors()).singleElement().asString().endsWith("only 1 deep");
    }
  }

  @Test
  void removedFrameIsClosed() {
    try (Window window = open("<iframe srcdoc='<a href=x>'></iframe>")) {
      Window frame = window.getFrames().get(0);
      assertThat(frame.getOrigin()).isEqualTo("https://example.test");
      assertThat(frame.getDocument().getBaseURI()).isEqualTo(SITE);

      window.waitFor("iframe").remove();

      assertThat(frame.getClosed()).isTrue();
      assertThat(frame.getParent()).isNull();
      assertThat(window.getFrames()).isEmpty();
    }
  }

  @Test
  void pageThatForbidsFramingIsNotShown() {
    site.put("bank", ResourceResponse.html("balance").withHeader("X-Frame-Options", "DENY"));
    try (Window window = open("<iframe src=bank></iframe>")) {
      assertThat(text(window.getFrames().get(0))).isEmpty();
    }
  }

  @Test
  void blankTargetOpensAPopupWithoutAnOpenerThatClosesWithItsWindow() {
    Window popup;
    try (Window window = open("<a href=help target=_blank></a>")) {
      click(window, "a");
      popup = window.getPopups().get(0);
      popup.waitForLoad();

      assertThat(text(popup)).isEqualTo("page help");
      assertThat(popup.getOpener()).isNull();
    }
    assertThat(popup.getClosed()).isTrue();
  }

  @Test
  void requestInFlightHoldsTheClockAndIsNamedAndCancelled() {
    CompletableFuture<ResourceResponse> never = new CompletableFuture<>();
    ResourceLoader hanging =
        new ResourceLoader() {
          @Override
          public ResourceResponse load(ResourceRequest request) {
            throw new UnsupportedOperationException();
          }

          @Override
          public CompletableFuture<ResourceResponse> loadAsync(ResourceRequest request) {
            return never;
          }
        };
    options
        .loader(hanging)
        .limits(WindowLimits.builder().maxRealTime(Duration.ofMillis(300)).build());
    try (Window window = Window.blank(options.build())) {
      window.setTimeout(() -> log.add("timer"), 1);

      assertThatThrownBy(() -> window.navigate(SITE))
          .hasMessageContainingAll("after 300 ms of real time", "GET " + SITE + ", in flight");
      assertThat(log).isEmpty();
    }
    assertThat(never).isCancelled();
  }
}
