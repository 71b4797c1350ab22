package dev.pollard.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.xml.Xml;
import dev.pollard.dom.xml.XmlOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LenientXmlTest {
  private static final XmlOptions LENIENT = XmlOptions.builder().lenient(true).build();

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      value = {
        "`\n\n<?xml version='1.0'?><r/>` => <r/> => comes before the XML declaration",
        "Warning! <r/> => <r/> => text before the root element",
        "<r>&eacute;&hellip;</r> => <r>é…</r> => \"&eacute;\" is an entity of HTML",
        "<r>&what;</r> => <r>&amp;what;</r> => \"what\" is not declared",
        "<r a='?b=1&c=2'>R & D&#</r> => <r a=\"?b=1&amp;c=2\">R &amp; D&amp;#</r> => a bare \"&\"",
        "<r>a\u0008b\u000Bc</r> => <r>ab c</r> => U+0008",
        "<r>&#1;&#xD83D;&#xDE00;</r> => <r>😀</r> => U+0001",
        "<r>1 < 2</r> => <r>1 &lt; 2</r> => starts no tag",
        "<r>Tea <£5</r> => <r>Tea &lt;£5</r> => starts no tag",
        "<r a=b&amp;c&d/> => <r a=\"b&amp;c&amp;d\"/> => \"a\" is not quoted",
        "<r a=1 b a='2'/> => <r a=\"1\" b=\"\"/> => \"a\" is not quoted",
        "<r><p>a<br></p></i>b</r> => <r><p>a<br/></p>b</r> => </p> comes while <br> is open",
        "<dc:r/> => <dc:r xmlns:dc=\"urn:undeclared-prefix:dc\"/> => \"dc\" is not declared",
      })
  void readsWhatStrictParsingRefusesByName(String xml, String repaired, String cause) {
    assertThat(Xml.serialize(Xml.parse(xml, LENIENT))).isEqualTo(repaired);
    assertThatThrownBy(() -> Xml.parse(xml))
        .hasMessageContaining(cause)
        .hasMessageEndingWith("the option lenient reads it anyway");
  }

  @Test
  void leavesCdataAlone() {
    assertThat(Xml.parse("<r><![CDATA[a & &nbsp;]]></r>", LENIENT).text()).isEqualTo("a & &nbsp;");
  }

  @Test
  void strayBytesAreReadAsWindows1252() throws IOException {
    byte[] bytes = {'<', 'r', '>', (byte) 0xC3, (byte) 0xA9, (byte) 0x92, '<', '/', 'r', '>'};
    assertThat(Xml.parse(new ByteArrayInputStream(bytes), LENIENT).text()).isEqualTo("é’");
  }

  @Test
  void cutOffInputIsStillRefused() {
    assertThatThrownBy(() -> Xml.parse("<r><item>a", LENIENT))
        .hasMessageEndingWith("the input ends inside <item>");
  }

  @Test
  void findsTheEncodingInADeclarationThatFollowsText() throws IOException {
    byte[] feed =
        "Notice\n<?xml version='1.0' encoding='windows-1251'?><r>Чай</r>".getBytes("windows-1251");
    assertThat(Xml.parse(new ByteArrayInputStream(feed), LENIENT).text()).isEqualTo("Чай");
  }

  @Test
  void halfACharacterOfUtf16DoesNotShiftTheRest() throws IOException {
    byte[] feed = "\uFEFF<r>😀</r>".getBytes(StandardCharsets.UTF_16BE);
    feed[10] = 0;
    feed[11] = 'a';
    assertThat(Xml.parse(new ByteArrayInputStream(feed), LENIENT).text()).isEqualTo("\uFFFDa");
  }
}
