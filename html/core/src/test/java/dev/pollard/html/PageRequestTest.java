package dev.pollard.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.html.net.CookieJar;
import dev.pollard.html.net.Fixtures;
import dev.pollard.html.net.RequestLog;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.testing.RawServer;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class PageRequestTest {
  private static final String SITE = "https://shop.test/";

  private final RequestLog site =
      new RequestLog(
          Fixtures.builder(SITE)
              .get(
                  "/",
                  ResourceResponse.of(
                      "text/html;charset=koi8-r",
                      "<meta charset=utf-8><title>Дуб</title><img src=a.png>"))
              .on(
                  "POST",
                  "/login",
                  request -> ResourceResponse.redirect("/?in").withHeader("Set-Cookie", "id=7"))
              .get("/gone", ResourceResponse.html("<p>Gone").withStatus(410))
              .get("/file", ResourceResponse.of("application/zip", new byte[1]))
              .build());

  private PageRequest to(String path) {
    return PageRequest.to(SITE + path).loader(site);
  }

  @Test
  void postFollowsItsRedirectWithTheNewCookieAndUsesTheHeadersCharset() throws IOException {
    CookieJar jar = new CookieJar();

    HTMLDocument page =
        to("login")
            .data("name", "Zoë & co")
            .cookie("lang", "de")
            .cookies(jar)
            .header("X-A", "1")
            .post();

    assertThat(page.getTitle()).isEqualTo("Дуб");
    assertThat(page.getURL()).isEqualTo(SITE + "?in");
    assertThat(site.getLines())
        .containsExactly("POST " + SITE + "login -> 302", "GET " + SITE + "?in -> 200");
    assertThat(site.getRequests().get(0).getText()).isEqualTo("name=Zo%C3%AB+%26+co");
    assertThat(site.getRequests().get(1).getHeaders().toString())
        .contains("X-A: 1", "Cookie: lang=de; id=7", "User-Agent: Mozilla/5.0");
    assertThat(jar.getCookies()).hasToString("[lang=de, id=7]");
  }

  @Test
  void dataOfAGetGoesInTheQuery() throws IOException {
    assertThat(to("?a=1").data("b", "2").get().getURL()).isEqualTo(SITE + "?a=1&b=2");
  }

  @Test
  void sendTakesWhatGetRefuses() throws IOException {
    assertThatThrownBy(to("gone")::get).hasMessage(SITE + "gone: the server answered 410 Gone");
    assertThatThrownBy(to("file")::get)
        .hasMessage(SITE + "file: it is application/zip, not a page");
    assertThat(to("gone").send().parse().getBody().getTextContent()).isEqualTo("Gone");
    assertThat(
            to("login")
                .method("POST")
                .followRedirects(false)
                .send()
                .getResponse()
                .getHeaders()
                .get("Location"))
        .isEqualTo("/?in");
  }

  @Test
  void onlySendGivesAPageThatWasCutShort() throws IOException {
    PageRequest request =
        to("")
            .loader(
                any -> ResourceResponse.html("<p>Half").withTruncation(new IOException("reset")));

    assertThatThrownBy(request::get).hasMessage(SITE + ": reset; send() gives what came");
    assertThat(request.send().parse().getBody().getTextContent()).isEqualTo("Half");
  }

  @Test
  void timeoutEndsARequestThatIsNeverAnswered() throws IOException {
    try (RawServer server = new RawServer(RawServer.Connection::hold)) {
      assertThatThrownBy(PageRequest.to(server.url("/")).timeout(Duration.ofMillis(50))::get)
          .hasMessage("GET %s: no complete response within 50 ms", server.url("/"));
    }
  }

  @Test
  void charsetInTheOptionsWinsOverTheResponses() {
    ResourceResponse response =
        ResourceResponse.of("text/html;charset=koi8-r", "<title>Дуб</title>");

    assertThat(Html.parse(response).getTitle()).isEqualTo("Дуб");
    assertThat(Html.parse(response, ParseOptions.builder().charset("latin1").build()).getTitle())
        .isEqualTo("äÕÂ");
  }

  @Test
  void getDoesNotMisreadAFeedAsHtml() throws IOException {
    PageRequest feed =
        to("").loader(request -> ResourceResponse.of("application/rss+xml", "<link>a</link>"));
    assertThatThrownBy(feed::get).isInstanceOf(IOException.class).hasMessageContaining("Xml.parse");

    PageRequest xhtml =
        to("").loader(request -> ResourceResponse.of("application/xhtml+xml", "<title>a</title>"));
    assertThat(xhtml.get().getTitle()).isEqualTo("a");
  }
}
