package dev.pollard.html.internal.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SniffedEncodingTest {
  private static SniffedEncoding sniff(String bytes, Encoding given) {
    return SniffedEncoding.ofHtml(bytes.getBytes(ISO_8859_1), given);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <META CHARSET = 'sjis'>                                           | Shift_JIS
          <meta content="a; charset = gbk;x" http-equiv=Content-Type>       | GBK
          <meta content="charset=gbk">                                      | windows-1252
          <!-- <meta charset=gbk> --><meta/charset=big5>                    | Big5
          <a title="<meta charset=gbk>"><meta charset=no><meta charset=l2>  | ISO-8859-2
          <meta charset=utf-16>                                             | UTF-8
          <meta charset="gbk                                                | windows-1252
          <?xml version="1.0" encoding='koi8-r'?>                           | KOI8-R
          caf\u00C3\u00A9                                                   | UTF-8
          caf\u00C3\u00A9 \u00E9                                            | windows-1252
          """)
  void markupAndBytesGiveTentativeEncoding(String bytes, String name) {
    assertThat(sniff(bytes, null)).isEqualTo(new SniffedEncoding(Encoding.forLabel(name), false));
  }

  @Test
  void byteOrderMarkBeatsGivenEncodingWhichBeatsMeta() {
    assertThat(sniff("\u00EF\u00BB\u00BF<meta charset=gbk>", Encoding.BIG5))
        .isEqualTo(new SniffedEncoding(Encoding.UTF_8, true));
    assertThat(sniff("<meta charset=gbk>", Encoding.BIG5))
        .isEqualTo(new SniffedEncoding(Encoding.BIG5, true));
  }

  @Test
  void xmlIsUtf8UnlessItShowsOtherwise() {
    assertThat(SniffedEncoding.ofXml("<a/>".getBytes(ISO_8859_1), null)).isEqualTo(Encoding.UTF_8);
    assertThat(SniffedEncoding.ofXml("<?xml ?>".getBytes(UTF_16LE), null))
        .isEqualTo(Encoding.UTF_16LE);
  }
}
