package dev.pollard.html.internal.encoding;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingDetectionTest {

  @ParameterizedTest
  @CsvFileSource(resources = "undeclared.tsv", delimiter = '\t')
  void findsTheEncodingOfAnUndeclaredPage(String name, String title, String text) {
    Encoding encoding = Encoding.forLabel(name);
    String script = "<script>" + "var i = 0;\n".repeat(2000) + "</script>";
    byte[] page =
        encoding.encode(script + "<title>" + title + "</title><p class=text>" + text + "</p>");

    assertThat(SniffedEncoding.ofHtml(page, null)).isEqualTo(new SniffedEncoding(encoding, false));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "é",
        "ção ação não",
        "»»»»»»»» «««««««« ········",
        "© ® ™ “a” ‘b’ – — … ½ ¼",
        "ÄÖÜ äöü ß",
        "ÀÉÎÕÜ àéîõü ñ ç"
      })
  void westernScrapsStayWestern(String text) {
    assertThat(SniffedEncoding.ofText(Encoding.WINDOWS_1252.encode(text), null))
        .isEqualTo(Encoding.WINDOWS_1252);
  }
}
