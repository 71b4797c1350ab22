package dev.pollard.script.net;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.net.RequestLog;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The limits on loading, as they hold for a whole window. */
class BoundariesTest {
  @TempDir Path folder;

  private final RequestLog log = new RequestLog(ResourceLoader.files());
  private final WindowOptions options = WindowOptions.builder().scripts(true).loader(log).build();
  private String outside;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.createDirectories(folder.resolve("site/js"));
    Files.writeString(folder.resolve("site/js/in.js"), "document.title += 'in'");
    outside =
        Files.writeString(folder.resolve("out.js"), "document.title += 'out'").toUri().toString();
  }

  /** Markup that asks for the URL in every way that a page can. */
  private static String everyWayToLoad(String url) {
    return """
        <script src=URL></script><link rel=stylesheet href=URL><iframe src=URL></iframe>
        <iframe srcdoc='<script src=URL></script>'></iframe>
        <meta http-equiv=refresh content='2; URL'><form method=post action=URL target=_blank></form>
        <script>
          fetch('URL').catch(() => {});
          import('URL').catch(() => {});
          const xhr = new XMLHttpRequest();
          xhr.open('GET', 'URL');
          xhr.send();
          document.forms[0].submit();
          const popup = open('URL');
          setTimeout(() => [popup, frames[0]].forEach(other => other.location.reload()), 100);
          open().location = 'URL';
          setTimeout(() => location = 'URL', 1000);
        </script>
        """
        .replace("URL", url);
  }

  @Test
  void webPageAsksTheLoaderForNoFile() {
    try (Window window = Window.fromHtml(everyWayToLoad(outside), "https://a.test/", options)) {
      window.runUntilIdle();

      assertThat(log.getLines()).isEmpty();
    }
  }

  @Test
  void localPageGetsOnlyWhatIsBelowItsFolder() throws IOException {
    String markup = "<script src=js/in.js></script>" + everyWayToLoad(outside);
    try (Window window =
        Window.fromFile(Files.writeString(folder.resolve("site/page.html"), markup), options)) {
      assertThat(window.getDocument().getTitle()).isEqualTo("in");
      window.runUntilIdle();

      assertThat(log.getLines()).singleElement().asString().endsWith("/site/js/in.js -> 200");
    }
  }

  @Test
  void localPageCannotWidenItsFolderByChangingItsUrl() throws IOException {
    String markup = "<script>history.replaceState(null, '', '../page.html')</script><base href=..>";
    Path page =
        Files.writeString(folder.resolve("site/page.html"), markup + everyWayToLoad(outside));
    try (Window window = Window.fromFile(page, options)) {
      window.runUntilIdle();

      assertThat(log.getLines()).isEmpty();
    }
  }

  @Test
  void policyStopsEveryKindOfRequestAtItsRedirect() {
    RequestLog seen =
        new RequestLog(request -> ResourceResponse.redirect("https://a.test/private"));
    ResourceLoader guarded =
        seen.allowing(request -> !request.getUrl().getPathname().equals("/private"));
    WindowOptions guardedOptions = options.toBuilder().loader(guarded).build();
    try (Window window =
        Window.fromHtml(everyWayToLoad("/public"), "https://a.test/", guardedOptions)) {
      window.runUntilIdle();

      assertThat(seen.getLines())
          .containsOnly("GET https://a.test/public -> 302", "POST https://a.test/public -> 302");
    }
  }
}
