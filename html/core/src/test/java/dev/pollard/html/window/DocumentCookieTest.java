package dev.pollard.html.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.HTMLDocument;
import dev.pollard.html.Html;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class DocumentCookieTest {
  @Test
  void cookieEndsOnTheWindowsClock() {
    try (Window window = Window.fromHtml("", "https://a.test/", WindowOptions.DEFAULT)) {
      HTMLDocument document = (HTMLDocument) window.getDocument();
      document.setCookie("short=1; Max-Age=60");
      document.setCookie("long=2");
      assertThat(document.getCookie()).isEqualTo("short=1; long=2");

      window.advanceClock(Duration.ofMinutes(1));

      assertThat(document.getCookie()).isEqualTo("long=2");
    }
  }

  @Test
  void documentWithoutWindowKeepsNoCookies() {
    HTMLDocument document = (HTMLDocument) Html.parse("");
    document.setCookie("a=1");

    assertThat(document.getCookie()).isEmpty();
  }
}
