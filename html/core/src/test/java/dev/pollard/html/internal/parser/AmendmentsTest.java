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
      <table><tr><template><td><tr>x           | <table><tbody><tr><template><td></td>x</template></tr></tbody></table>
      <table><thead><template><tr></thead><tr> | <table><thead><template><tr></tr><tr></tr></template></thead></table>
      <table><template><tbody></table>x        | <table><template><tbody></tbody>x</template></table>
      <table><svg><desc><template></template><tr> | <svg><desc><template></template></desc></svg><table><tbody><tr></tr></tbody></table>
      <select></body><!--c-->                  | <select><!--c--></select>
      <li><optgroup><option></optgroup>x       | <li><optgroup><option></option></optgroup>x</li>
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
