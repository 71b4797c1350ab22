package dev.pollard.html.css;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Element;
import dev.pollard.html.Html;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnknownDeclarationsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      top:0;mso-hide:all;left:0         | top      | 1px  | top: 1px; mso-hide:all; left: 0px;
      mso-hide:all;top:0                | top      | ''   | mso-hide:all;
      display:-ms-flex;*zoom:1          | color    | red  | display:-ms-flex; *zoom:1; color: red;
      display:-ms-flex;mso-hide:all     | display  | grid | mso-hide:all; display: grid;
      mso-hide:all;top:0                | mso-hide | none | mso-hide:all;top:0
      x:f(1                             | top      | 0    | x:f(1); top: 0px;
      """)
  void changeToOnePropertyLeavesThemInPlace(
      String before, String property, String value, String after) {
    Element element = styled(before);
    Styles.inline(element).setProperty(property, value);

    assertThat(element.getAttribute("style")).isEqualTo(after);
  }

  @Test
  void oneCanBeRemovedByItsName() {
    Element element = styled("mso-hide:all;mso-style:a");
    Styles.inline(element).removeProperty("MSO-hide");

    assertThat(element.getAttribute("style")).isEqualTo("mso-style:a;");
  }

  private static Element styled(String declarations) {
    return Html.parse("<p style='" + declarations + "'>").querySelector("p");
  }
}
