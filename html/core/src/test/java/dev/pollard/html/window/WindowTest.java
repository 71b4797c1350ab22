package dev.pollard.html.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.html.ParseLimits;
import dev.pollard.html.ParseOptions;
import dev.pollard.html.net.ResourceResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowTest {
  private static final String SITE = "https://example.test/";

  private final List<String> log = new ArrayList<>();

  @Test
  void markupIsLoadedWhenTheWindowIsReturned() {
    try (Window window = Window.fromHtml("<title>Hello</title><script>throw 1</script>")) {
      assertThat(window.getDocument().getTitle()).isEqualTo("Hello");
      assertThat(window.getLocation().getHref()).isEqualTo("about:blank");
      assertThat(window.getErrors()).isEmpty();
      assertThat(window.getPending()).isEmpty();
    }
  }

  @Test
  void pageListenerRunsBeforeParsingAndHearsOfLoading() {
    WindowOptions options =
        WindowOptions.builder()
            .onNewPage(
                window -> {
                  log.add("children " + window.getDocument().getChildNodes().getLength());
                  for (String type : List.of("DOMContentLoaded", "load", "pageshow")) {
                    window.addEventListener(type, event -> log.add(event.getType()));
                  }
                })
            .build();

    Window.fromHtml("<p>", options).close();

    assertThat(log).containsExactly("children 0", "DOMContentLoaded", "load", "pageshow");
  }

  @Test
  void fileIsDecodedAndReadsOnlyBelowItsFolder(@TempDir Path root) throws IOException {
    Path folder = Files.createDirectory(root.resolve("site"));
    Files.writeString(root.resolve("secret.html"), "secret");
    Files.writeString(folder.resolve("inner.html"), "inner");
    Path page = folder.resolve("page.html");
    Files.writeString(
        page,
        "<title>é</title><iframe src=inner.html></iframe><iframe src=../secret.html></iframe>",
        StandardCharsets.ISO_8859_1);

    try (Window window = Window.fromFile(page)) {
      assertThat(window.getDocument().getTitle()).isEqualTo("é");
      assertThat(window.getFrames()).map(WindowTest::text).containsExactly("inner", "");
      assertThat(window.getErrors()).singleElement().asString().contains("secret.html");
    }
  }

  @Test
  void markupLoadsNothingWithoutALoader() {
    try (Window window =
        Window.fromHtml("<iframe src=inner></iframe>", SITE, WindowOptions.DEFAULT)) {
      assertThat(window.getErrors())
          .singleElement()
          .isInstanceOfSatisfying(
              LoadException.class, e -> assertThat(e.getUrl()).isEqualTo(SITE + "inner"));
    }
  }

  @Test
  void textAndXmlMakeDocumentsOfTheirOwnKind() {
    try (Window json =
            Window.fromResponse(ResourceResponse.json("[\"<b>\"]"), SITE, WindowOptions.DEFAULT);
        Window xml =
            Window.fromResponse(
                ResourceResponse.of("text/xml", "<A><b/></A>"), SITE, WindowOptions.DEFAULT)) {
      assertThat(json.waitFor("body").getInnerHTML()).isEqualTo("<pre>[\"&lt;b&gt;\"]</pre>");
      assertThat(json.getDocument().getContentType()).isEqualTo("application/json");
      assertThat(xml.waitFor(":root").getOuterHTML()).isEqualTo("<A><b/></A>");
    }
  }

  @Test
  void pagePastTheParsersLimitIsRefused() {
    ParseOptions small =
        ParseOptions.builder().limits(ParseLimits.builder().maxNodes(5).build()).build();
    WindowOptions options = WindowOptions.builder().parseOptions(small).build();

    assertThatThrownBy(() -> Window.fromHtml("<p>".repeat(10), SITE, options))
        .isInstanceOf(LoadException.class)
        .hasMessageContainingAll(SITE, "maxNodes");
  }

  @Test
  void parseErrorsAreReportedForThePageButNotItsFrames() {
    ParseOptions parsing = ParseOptions.builder().onError(e -> log.add(e.toString())).build();
    WindowOptions options = WindowOptions.builder().parseOptions(parsing).build();

    Window.fromHtml("<!doctype html>\n<p></b><iframe srcdoc='</i>'></iframe>", options).close();

    assertThat(log).containsExactly("2:7: Stray end tag “b”.");
  }

  @Test
  void clockStartsWhereAskedAndMovesOnlyWhenAsked() {
    Instant start = Instant.parse("2030-01-01T00:00:00Z");
    try (Window window = Window.blank(WindowOptions.builder().startTime(start).build())) {
      window.setTimeout(() -> log.add("timeout " + window.now()), 30_000);
      int interval = window.setInterval(() -> log.add("interval"), 400);

      window.advanceClock(Duration.ofSeconds(1));
      window.clearInterval(interval);

      assertThat(window.now()).isEqualTo(start.plusSeconds(1));
      assertThat(window.runUntilIdle()).isTrue();
      assertThat(log).containsExactly("interval", "interval", "timeout 2030-01-01T00:00:30Z");
    }
  }

  @Test
  void animationFrameRunsWhatWasAskedForBeforeIt() {
    try (Window window = Window.blank()) {
      window.requestAnimationFrame(
          first -> window.requestAnimationFrame(second -> log.add(first + " " + second)));
      window.cancelAnimationFrame(window.requestAnimationFrame(time -> log.add("cancelled")));

      window.runUntilIdle();

      assertThat(log).containsExactly("17.0 33.0");
    }
  }

  @Test
  void pageThatPollsForEverStillReturns() {
    try (Window window = Window.blank()) {
      window.setInterval(() -> {}, 0);

      assertThat(window.runUntilIdle(Duration.ofSeconds(1))).isFalse();
      assertThat(window.getPending()).containsExactly("setInterval of 0 ms, due in 4 ms");
    }
  }

  @Test
  void failedWaitSaysWhatWasPendingAndWhatWentWrong() {
    try (Window window = Window.blank(WindowOptions.builder().onError(error -> {}).build())) {
      window.setTimeout(() -> {}, 7000);
      window.queueMicrotask(
          () -> {
            throw new IllegalStateException("boom");
          });

      assertThatThrownBy(() -> window.waitFor(".row", Duration.ofSeconds(5)))
          .isInstanceOf(WaitException.class)
          .hasMessage(
              """
              waitFor: nothing matches ".row" after 5 s on the window's clock
              Pending:
                setTimeout of 7000 ms, due in 2000 ms
              Errors:
                java.lang.IllegalStateException: boom""");
    }
  }

  @Test
  void waitFailsAtOnceWhenNothingCanHappenAnyMore() {
    try (Window window = Window.blank()) {
      assertThatThrownBy(() -> window.waitUntil(() -> false))
          .hasMessage(
              "waitUntil: the condition does not hold, and the page has nothing left to do (its scripts are off)");
    }
  }

  @Test
  void waitingInsideATaskIsRefused() {
    try (Window window =
        Window.blank(WindowOptions.builder().onError(e -> log.add(e.toString())).build())) {
      window.setTimeout(window::runUntilIdle, 0);

      window.runUntilIdle();

      assertThat(log)
          .singleElement()
          .asString()
          .contains("runUntilIdle: cannot wait inside a task");
    }
  }

  @Test
  void closedWindowRunsNothingButItsDocumentCanBeRead() {
    Window window = Window.fromHtml("<p>kept");
    window.setTimeout(() -> log.add("ran"), 0);

    window.close();

    assertThat(window.getClosed()).isTrue();
    assertThat(window.getPending()).isEmpty();
    assertThat(text(window)).isEqualTo("kept");
    assertThatThrownBy(window::runUntilIdle).hasMessage("runUntilIdle: the window is closed");
  }

  @Test
  void optionsRefuseTextThatWouldBreakOutOfAHeader() {
    assertThatThrownBy(() -> WindowOptions.builder().userAgent("a\r\nCookie: b"))
        .hasMessageStartingWith("userAgent:");
    assertThatThrownBy(() -> WindowOptions.builder().languages("en\n"))
        .hasMessageStartingWith("languages:");
  }

  static String text(Window window) {
    return Objects.requireNonNull(
        Objects.requireNonNull(window.getDocument().getBody()).getTextContent());
  }
}
