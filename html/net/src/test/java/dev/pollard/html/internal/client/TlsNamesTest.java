package dev.pollard.html.internal.client;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The JDK's TLS server refuses such hosts too, so no test can reach this over a connection. */
class TlsNamesTest {
  @ParameterizedTest
  @CsvSource({
    "A_b.shop.test,a_b.shop.test,true",
    "*.shop.test,a_b.shop.test,true",
    "*.shop.test,a_b.c.shop.test,false",
    "shop.test,a_b.shop.test,false",
    "*.test,a_b.test,false",
    "*.shop.test,a_b.other.test,false"
  })
  void hostWithAnUnderscoreIsMatchedLikeAnyOther(String name, String host, boolean covered) {
    assertThat(Tls.covers(name, host)).isEqualTo(covered);
  }
}
