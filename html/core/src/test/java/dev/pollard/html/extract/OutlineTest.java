package dev.pollard.html.extract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Document;
import dev.pollard.html.Html;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutlineTest {
  /** The outline on one line, with a dot for each level. */
  private static String outline(String markup) {
    return Outline.of(Html.parse(markup))
        .toString()
        .replace("  ", ".")
        .strip()
        .replace("\n", " / ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <p>                                                        | (untitled body)
          <h1>A</h1><h3>B</h3><h2>C</h2><h3>D</h3><h1>E</h1>         | A / .B / .C / ..D / E
          <h2>A</h2><h1>B</h1>                                       | A / B
          <h1>A</h1><h2>B</h2><section><h1>C</h1></section><h2>D</h2>| A / .B / .C / .D
          <h1>A</h1><article><h2>B</h2><nav></nav><h2>C</h2>         | A / .B / ..(untitled nav) / .C
          <nav></nav><h2>A</h2>                                      | (untitled body) / .(untitled nav) / A
          <hgroup><p>no<h2>no</h2><h1>A</h1></hgroup><h2>B</h2>      | A / .B
          <h1>A</h1><figure><h2>no</h2></figure><nav hidden></nav>   | A
          <h1> A<br><img alt=B> <script>no</script></h1>             | A B
          """)
  void headingsAndSectioningElementsNest(String markup, String expected) {
    assertThat(outline(markup)).isEqualTo(expected);
  }

  @Test
  void aSectionLeadsBackToItsElements() {
    Document document = Html.parse("<figure><aside><h4>Note</h4></aside></figure>");

    Section aside =
        Outline.of(document.querySelector("figure")).getSections().get(0).getSections().get(0);

    assertThat(aside.getElement()).isSameAs(document.querySelector("aside"));
    assertThat(aside.getHeading()).isSameAs(document.querySelector("h4"));
  }
}
