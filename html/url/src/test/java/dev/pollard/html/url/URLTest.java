package dev.pollard.html.url;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.html.internal.url.Origin;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class URLTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          ../x/./y/%2E%2e/z      ¦ https://example.com/x/z
          ?é ü                   ¦ https://example.com/a/b?%C3%A9%20%C3%BC
          \\\\Other.test:443\\p  ¦ https://other.test/p
          http://0x7f.1          ¦ http://127.0.0.1/
          http://[0:0:1::1.2.3.4]¦ http://[0:0:1::102:304]/
          http://Faß.example     ¦ http://xn--fa-hia.example/
          http://a@b:c@host      ¦ http://a%40b:c@host/
          file:C|/a/../../b      ¦ file:///C:/b
          web+demo:/..//p        ¦ web+demo:/.//p
          """)
  void resolvesAsBrowsersDo(String input, String href) {
    assertThat(new URL(input, "https://example.com/a/b?q#f").getHref()).isEqualTo(href);
  }

  @Test
  void errorSaysWhatIsWrong() {
    assertThatThrownBy(() -> new URL("http://a:99999"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage(
            "URL: \"http://a:99999\" is not a valid URL: the port \"99999\" is no number up to 65535");
  }

  @Test
  void hugeInternationalHostIsRefused() {
    assertThat(URL.canParse("http://" + "é.".repeat(5_000))).isTrue();
    assertThat(URL.canParse("http://" + "é.".repeat(500_000))).isFalse();
  }

  @Test
  void setterIgnoresValueThatDoesNotFit() {
    URL url = new URL("http://a:443/");
    url.setProtocol("mailto");
    url.setHostname("b c");
    url.setProtocol("https");

    assertThat(url).hasToString("https://a/");
  }

  @Test
  void entriesStayAsTheyWere() {
    URLSearchParams params = new URLSearchParams("a=1");
    List<Map.Entry<String, String>> before = params.entries();

    params.set("b", "2");

    assertThat(before).hasToString("[a=1]");
    assertThat(params.entries()).hasToString("[a=1, b=2]");
  }

  @Test
  void searchParamsAndQueryFollowEachOther() {
    URL url = new URL("https://a/?x=1&y=2&x=3#f");
    URLSearchParams params = url.getSearchParams();
    params.set("x", "a & b");
    assertThat(url).hasToString("https://a/?x=a+%26+b&y=2#f");

    url.setSearch("z=%FF");
    assertThat(params.entries()).containsExactly(Map.entry("z", "\uFFFD"));

    params.forEach(pair -> params.delete(pair.getKey()));
    assertThat(url).hasToString("https://a/#f");
  }

  @Test
  void uriEscapesWhatOnlyUrlsAllow() {
    assertThat(new URL("http://[::1]/a|b?100%&[x]=%20#a#b").toURI())
        .hasToString("http://[::1]/a%7Cb?100%25&%5Bx%5D=%20#a%23b");
  }

  @Test
  void opaqueOriginEqualsOnlyItself() {
    assertThat(Origin.of("blob:https://a:443/id")).isEqualTo(Origin.of("https://a/x"));
    assertThat(Origin.of("data:,a")).isNotEqualTo(Origin.of("data:,a")).hasToString("null");
  }
}
