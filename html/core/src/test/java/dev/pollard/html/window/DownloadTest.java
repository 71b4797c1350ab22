package dev.pollard.html.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.user.User;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DownloadTest {
  private static final String SITE = "https://shop.test/";
  private static final ResourceResponse CSV = ResourceResponse.of("text/csv", "a,b");

  private static Window click(String link, ResourceResponse file) {
    ResourceLoader site =
        request -> request.getUrl().getPathname().equals("/") ? ResourceResponse.html(link) : file;
    Window window = Window.fromUrl(SITE, WindowOptions.builder().loader(site).build());
    User.click(window.waitFor("a"));
    return window;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<a href=/r%C3%A9/l%C3%ADst>|attachment|líst.csv",
        "<a href=/x target=_blank>|attachment; filename=\"a \\\"b\\\"; c.txt\"|a _b_; c.txt",
        "<a href=/x>|attachment; filename=a.txt; filename*=UTF-8''%D0%B4%D1%83%D0%B1.txt|дуб.txt",
        "<a href=/x>|Attachment;FILENAME=KÃ¶ln.txt|Köln.txt",
        "<a href=/x>|attachment; filename=../../.profile|_.._.profile",
        "<a href=/x download=mine>|inline|mine.csv",
        "<a href=/x download=mine>|inline; filename=theirs.txt|theirs.txt",
        "<a href='data:text/csv,a,b' download>|inline|download.csv"
      })
  void fileReachesTheCallerWithItsName(String link, String disposition, String name) {
    try (Window window = click(link, CSV.withHeader("Content-Disposition", disposition))) {
      Download download = window.waitForDownload();

      assertThat(download.getName()).isEqualTo(name);
      assertThat(download.getBytes()).asString().isEqualTo("a,b");
      assertThat(window.getDownloads()).containsExactly(download);
      assertThat(window.getDocument().getURL()).isEqualTo(SITE);
      assertThat(window.getErrors()).isEmpty();
    }
  }

  @Test
  void fileThatIsMissingOrCutShortIsAnError() {
    for (ResourceResponse file :
        List.of(CSV.withStatus(404), CSV.withTruncation(new IOException("reset")))) {
      try (Window window = click("<a href=/x download>", file)) {
        assertThatThrownBy(window::waitForDownload)
            .hasMessageContainingAll("no download has come", "Errors:", SITE + "x");
      }
    }
  }

  @Test
  void linkToAnotherOriginIsFollowedInstead() {
    try (Window window =
        click("<a href=https://other.test/x download>", ResourceResponse.html("<h1>"))) {
      window.waitFor("h1");

      assertThat(window.getDownloads()).isEmpty();
    }
  }

  @Test
  void listenerTakesTheFileAtAUrlThatIsOpened() {
    List<Download> files = new ArrayList<>();
    WindowOptions options =
        WindowOptions.builder()
            .loader(request -> ResourceResponse.of("application/zip", new byte[3]))
            .onDownload(files::add)
            .build();

    Window.fromUrl(SITE + "all.zip", options).close();

    assertThat(files).hasToString("[all.zip (3 bytes)]");
  }
}
