package dev.pollard.html.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CookieJarTest {
  private final CookieJar jar = new CookieJar();

  @ParameterizedTest
  @CsvSource({
    "a=1, https://www.shop.co.uk/cart/x, true",
    "a=1, https://www.shop.co.uk/carts, false",
    "a=1, https://sub.www.shop.co.uk/cart, false",
    "a=1; Domain=.SHOP.co.uk; Path=/, http://img.shop.co.uk:8080/, true",
    "a=1; Domain=shop.co.uk; Path=/, https://myshop.co.uk/, false",
    "a=1; Secure, http://www.shop.co.uk/cart, false",
    "a=1; Max-Age=0; Expires=1 Jan 2999 0:0:0, https://www.shop.co.uk/cart, false",
    "a=1; Max-Age=99999999999999999999, https://www.shop.co.uk/cart, true",
    "a=1; expires=Thu 01-Jan-70 00:00:01 GMT, https://www.shop.co.uk/cart, false",
    "a=1; expires=31 Feb 1999 00:00:00, https://www.shop.co.uk/cart, true"
  })
  void cookieGoesOnlyWhereItsAttributesSay(String header, String url, boolean sent) {
    jar.set("https://www.shop.co.uk/cart/add", header);

    assertThat(jar.getCookies(url)).hasSize(sent ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource({
    "https://shop.co.uk/, a=1; Domain=co.uk, public suffix",
    "https://me.github.io/, a=1; Domain=github.io, public suffix",
    "https://a.b.ck/, a=1; Domain=b.ck, public suffix",
    "https://a.公司.cn/, a=1; Domain=xn--55qx5d.cn, public suffix",
    "https://a.test/, a=1; Domain=b.test, not a domain of this host",
    "https://192.0.2.1/, a=1; Domain=2.1, not a domain of this host",
    "http://a.test/, a=1; Secure, Secure needs HTTPS",
    "https://a.test/, a=1; SameSite=None, needs Secure",
    "https://a.test/, __Secure-a=1, prefix",
    "https://a.test/, __Host-a=1; Secure; Domain=a.test, no Domain",
    "https://a.test/, 'a=1\nb', control character",
    "file:///a, a=1, only HTTP"
  })
  void refusesWhatBrowsersIgnore(String url, String header, String reason) {
    assertThatThrownBy(() -> jar.set(url, header)).hasMessageContaining(reason);
    assertThat(jar.getCookies()).isEmpty();
  }

  @Test
  void exceptionToWildcardSuffixMayShareCookies() {
    jar.set("https://a.www.ck/", "a=1; Domain=www.ck");

    assertThat(jar.getCookies()).extracting(Cookie::getDomain).containsExactly(".www.ck");
  }

  @Test
  void longerPathsComeFirstAndReplacingKeepsTheOrder() {
    for (String header : List.of("a=1", "b=é中", "c=3; Path=/x", "a=4")) {
      jar.set("https://a.test/", header);
    }

    assertThat(jar.getCookies("https://a.test/x")).hasToString("[c=3, a=4, b=é中]");
  }

  @Test
  void cookieTellsItsFlags() {
    jar.set("https://a.test/", "a=1; Secure");
    jar.set("https://a.test/", "b=2; HttpOnly");

    assertThat(jar.getCookies()).map(Cookie::getSecure).containsExactly(true, false);
    assertThat(jar.getCookies()).map(Cookie::getHttpOnly).containsExactly(false, true);
  }

  @Test
  void plainHttpCannotReplaceSecureCookie() {
    jar.set("https://a.test/", "a=1; Secure");

    assertThatThrownBy(() -> jar.set("http://a.test/", "a=2")).hasMessageContaining("protected");
  }

  @Test
  void oldestCookiesOfCrowdedDomainGo() {
    IntStream.range(0, 200).forEach(i -> jar.set("https://a.test/", "c" + i + "=1"));

    assertThat(jar.getCookies()).hasSize(180).first().hasToString("c20=1");
  }
}
