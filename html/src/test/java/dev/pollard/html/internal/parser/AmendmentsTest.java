package dev.pollard.html.internal.parser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Element;
import dev.pollard.html.Html;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the build amends validator.nu's parser. */
class AmendmentsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <b> x<frameset>y                         | <b> xy</b>
      </br><frameset>x                         | <br>x
      <svg><foreignObject></p></br>            | <svg><foreignObject><p></p><br></foreignObject></svg>
      <nobr><table><marquee></table><nobr>     | <nobr><marquee></marquee><table></table></nobr><nobr></nobr>
      <span><dialog></span>x                   | <span><dialog></dialog></span>x
      <table><b><tr><p> </p>                   | <b></b><p><b> </b></p><table><tbody><tr></tr></tbody></table>
          <!&>x<!<>y                               | x<!--<-->y
          <!a>&#65;&#                              | A&amp;#
      """)
  void bodyIsAsTheStandardSays(String markup, String expected) {
    assertThat(Html.parse(markup).getBody().getInnerHTML()).isEqualTo(expected);
  }

  @Test
  void inputIsDroppedFromTheContentsOfASelect() {
    Element select = Html.parse("<select>").querySelector("select");

    select.setInnerHTML("<input><option>");

    assertThat(select.getInnerHTML()).isEqualTo("<option></option>");
  }

  @Test
  void newlineAfterANulIsKept() {
    assertThat(Html.parse("<textarea>\0\nx").getBody().getTextContent()).isEqualTo("\uFFFD\nx");
  }
}
