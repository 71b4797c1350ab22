package dev.pollard.html.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MimeTypeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TEXT/Html ; Charset="gbk"x; charset=l1 | text/html;charset=gbk
          a/b;x;y=;z="\\" ;";=1                  | a/b;z="\\" ;"
          text/html;charset=gbk, */*, text/html  | text/html;charset=gbk
          text/html;charset=gbk, text/plain      | text/plain
          text/ html                             | null
          """)
  void extractsTheTypeOfHeader(String header, String type) {
    assertThat(String.valueOf(MimeType.extract(header))).isEqualTo(type);
  }
}
