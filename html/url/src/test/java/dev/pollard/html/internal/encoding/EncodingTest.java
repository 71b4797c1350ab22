package dev.pollard.html.internal.encoding;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingTest {
  private static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex);
  }

  @ParameterizedTest
  @CsvSource({"' Latin1 ',windows-1252", "ascii,windows-1252", "gb2312,GBK", "utf-16,UTF-16LE"})
  void labelsMeanWhatTheyMeanOnTheWeb(String label, String name) {
    assertThat(Encoding.forLabel(label).getName()).isEqualTo(name);
  }

  @Test
  void charsetsMapToTheirSupersets() {
    assertThat(Encoding.forCharset(Charset.forName("ISO-8859-1"))).isEqualTo(Encoding.WINDOWS_1252);
    assertThat(Encoding.forCharset(Charset.forName("x-windows-949"))).isEqualTo(Encoding.EUC_KR);
    assertThat(Encoding.forCharset(Charset.forName("UTF-32"))).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252,8081e9,€\u0081é",
    "koi8-u,aebe,ўЎ",
    "iso-8859-14,a1fe,Ḃŷ",
    "x-user-defined,80,\uF780",
    "shift_jis,8740b1fa40,①ｱⅰ",
    "euc-jp,a4a28eb1,あｱ",
    "iso-2022-jp,1b244224221b284a5c1b2842,あ¥",
    "euc-kr,8141b0a1,갂가",
    "big5,a440f9f9a451,一═十",
    "gbk,80d6d0,€中",
    "gb18030,a6d98130813090308130,\uFE10\u0080\uD800\uDC00",
    "utf-16be,0061d83dde00,a😀"
  })
  void textAndBytesCorrespond(String label, String hex, String text) {
    Encoding encoding = Encoding.forLabel(label);

    assertThat(encoding.decode(bytes(hex))).isEqualTo(text);
    assertThat(encoding.encode(text)).isEqualTo(bytes(hex));
  }

  @ParameterizedTest
  @CsvSource({
    "utf-8,eda08061,???a",
    "utf-8,f09f9861,?a",
    "utf-16le,00d86100ff,?a?",
    "shift_jis,813c,?<",
    "big5,8862813c,\u00CA\u0304?<",
    "euc-jp,8fb0a18fa13c,丂?<",
    "gb18030,8130d6d08130,?0中?",
    "iso-2022-jp,1b28421b2842611b28,?a?(",
    "iso-2022-kr,616263,?"
  })
  void badBytesBecomeReplacementsAndSpareMarkup(String label, String hex, String text) {
    assertThat(Encoding.forLabel(label).decode(bytes(hex))).isEqualTo(text.replace('?', '\uFFFD'));
  }

  @Test
  void byteOrderMarkWinsUnlessKept() {
    assertThat(Encoding.WINDOWS_1252.decode(bytes("fffee900"))).isEqualTo("é");
    assertThat(Encoding.UTF_8.decodeKeepingBom(bytes("efbbbf61"))).isEqualTo("\uFEFFa");
  }

  @Test
  void decoderJoinsSequenceSplitAcrossPieces() {
    Decoder decoder = Encoding.UTF_8.newDecoder();

    assertThat(decoder.decode(bytes("61e282"), 0, false)).isEqualTo("a");
    assertThat(decoder.decode(bytes("ac"), 0, true)).isEqualTo("€");
    assertThat(decoder.sawError()).isFalse();
  }

  @Test
  void missingCharactersBecomeReferences() {
    assertThat(Encoding.WINDOWS_1252.encode("中\uD800")).asString().isEqualTo("&#20013;&#65533;");
  }

  @Test
  void characterThatComesBackAsAnotherIsNotRepresentable() {
    assertThat(Encoding.SHIFT_JIS.canRepresent('¥')).isFalse();
    assertThat(Encoding.SHIFT_JIS.canRepresent('あ')).isTrue();
  }

  @Test
  void longUtf8DecodesAsItDoesByteByByte() {
    Random random = new Random(1);
    List<String> pieces =
        List.of("61", "c3a9", "e282ac", "f09f9880", "f09f", "80", "eda080", "efbfbd");
    for (int i = 0; i < 200; i++) {
      byte[] bytes =
          bytes(
              random
                  .ints(2_000, 0, i % 2 == 0 ? 4 : pieces.size())
                  .mapToObj(pieces::get)
                  .collect(joining()));

      assertThat(Encoding.UTF_8.decode(bytes)).isEqualTo(new Utf8Decoder().decode(bytes, 0, true));
    }
  }
}
