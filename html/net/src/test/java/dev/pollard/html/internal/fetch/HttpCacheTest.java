package dev.pollard.html.internal.fetch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.internal.url.Origin;
import dev.pollard.html.internal.url.UrlRecord;
import dev.pollard.html.net.RequestLog;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.net.ResourceResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HttpCacheTest {
  private static final FetchClient PAGE = page("https://a.test/", "https://a.test/");

  private long now = 1_000_000_000_000L;
  private final HttpCache cache = new HttpCache(5000, () -> now);
  private ResourceResponse answer = ResourceResponse.text("x".repeat(1000));
  private final RequestLog server = new RequestLog(request -> answer);

  private static ResourceRequest.Builder script(String path) {
    return ResourceRequest.builder("https://a.test/" + path).destination("script");
  }

  private static FetchClient page(String url, String top) {
    return new FetchClient(
        Origin.of(url), UrlRecord.parse(url), Origin.of(top), ReferrerPolicy.UNSET);
  }

  private ResourceResponse load(ResourceRequest.Builder request) {
    return cache.load(server, request.build(), PAGE).join();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Cache-Control|max-age=60|59|1",
        "Cache-Control|max-age=60|60|2",
        "Cache-Control|max-age=60, no-store|0|2",
        "Cache-Control|max-age=60, no-cache|0|2",
        "Expires|Sun, 09 Sep 2001 01:47:40 GMT|59|1",
        "Expires|0|0|2",
        "Last-Modified|Sun, 09 Sep 2001 01:36:40 GMT|59|1",
        "Last-Modified|Sun, 09 Sep 2001 01:36:40 GMT|60|2",
        "Server|any|0|2"
      })
  void responseIsReusedWhileItIsFresh(String name, String value, long seconds, int requests) {
    answer = answer.withHeader(name, value);
    load(script("a"));
    now += seconds * 1000;

    assertThat(load(script("a")).getText()).hasSize(1000);
    assertThat(server.getRequests()).hasSize(requests);
  }

  @Test
  void staleResponseIsConfirmedAndItsCookieIsNotSetAgain() {
    answer = answer.withHeader("ETag", "\"1\"").withHeader("Set-Cookie", "a=1");
    load(script("a"));
    answer = ResourceResponse.status(304).withHeader("Cache-Control", "max-age=9");

    assertThat(load(script("a")).getText()).hasSize(1000);
    assertThat(load(script("a")).getHeaders().has("Set-Cookie")).isFalse();
    assertThat(server.getRequests())
        .map(request -> request.getHeaders().get("If-None-Match"))
        .containsExactly(null, "\"1\"");
  }

  @Test
  void responseAnswersOnlyItsOwnLoaderVariantAndKind() {
    answer = answer.withHeader("Cache-Control", "max-age=9").withHeader("Vary", "Cookie");
    load(script("a").header("Cookie", "user=1"));
    load(script("a").header("Cookie", "user=2"));
    load(script("a").header("Cookie", "user=2").destination(""));

    assertThat(server.getRequests()).hasSize(3);
    assertThat(
            cache.load(
                ResourceLoader.offline(), script("a").header("Cookie", "user=2").build(), PAGE))
        .isCompletedExceptionally();
  }

  @Test
  void leastRecentlyUsedResponseMakesRoom() {
    answer = answer.withHeader("Cache-Control", "max-age=9");
    "abcdaeab".chars().forEach(name -> load(script(Character.toString(name))));

    assertThat(server.getRequests())
        .map(request -> request.getUrl().getPathname())
        .containsExactly("/a", "/b", "/c", "/d", "/e", "/b");
  }

  @Test
  void responseForOnePageIsNotGivenToAnotherOrigin() {
    answer = answer.withHeader("Cache-Control", "private, max-age=9");
    load(script("me").header("Cookie", "user=1"));
    answer = ResourceResponse.text("a stranger");

    for (FetchClient other :
        List.of(
            page("https://b.test/", "https://a.test/"),
            page("https://a.test/", "https://b.test/"))) {
      assertThat(cache.load(server, script("me").build(), other).join().getText())
          .isEqualTo("a stranger");
    }
  }
}
