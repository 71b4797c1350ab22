package dev.pollard.html.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRootInit;
import dev.pollard.dom.ShadowRootMode;
import dev.pollard.html.HTMLDocument;
import dev.pollard.html.Html;
import dev.pollard.html.elements.HTMLElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InnerTextTest {
  /** In the table, | is a line feed, ~ a tab and _ a space. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      _a__<b>_b_</b>|c_ => a_b_c
      a_<br>_b<br> => a|b|
      a<div>b</div><div></div><p>c</p>d => a|b||c||d
      <pre>_a|_b</pre><p style="white-space: pre-line">_c_|_d</p> => _a|_b||c|d
      <table><caption>t<tr><td>a<td><td>c<tbody><tr><td>d</table> => t|a~~c|d
      a<script>b</script><i hidden>c</i><i style="visibility: hidden">d<b style="visibility: visible">e</b></i> => ae
      a_<img>_b_<button>_c_</button>_<textarea>d</textarea> => a__b_c_
      a_<i style="float: left">b</i>_c => a_|b|c
      <p style="display: flex"><i>a</i>_<i>b</i></p> => a|b
      <select>_<optgroup><option>a</optgroup><option>b</select> => a|b
      <details><summary>a</summary>b</details><details open><summary>c</summary>d</details> => a|c|d
      <i lang=tr style="text-transform: uppercase">i</i>_<i style="text-transform: capitalize">it's_a<b>b</b></i> => İ_It's_Ab
      <style>i::after {content: ",_"}</style><i>a</i>_<i>b</i> => ab
      <svg><title>a</title><text>b</text></svg> => b
      """)
  void bodyReadsAsRendered(String markup, String expected) {
    assertThat(Html.parse("<!doctype html><body>" + decode(markup)).getBody().getInnerText())
        .isEqualTo(decode(expected));
  }

  private static String decode(String text) {
    return text.replace('|', '\n').replace('~', '\t').replace('_', ' ');
  }

  @Test
  void inlineElementKeepsTheSpacesThatItsLineKeeps() {
    Document document = Html.parse("<p>a<i> b </i>c <b> d </b></p>");
    assertThat(document.querySelectorAll("i, b").stream().map(Element::getInnerText))
        .containsExactly(" b ", "d");
  }

  @Test
  void elementThatIsNotRenderedGivesItsTextContent() {
    assertThat(Html.parse("<div hidden><p> a  <br>b").querySelector("p").getInnerText())
        .isEqualTo(" a  b");
  }

  @Test
  void hostGivesOnlyItsSlottedChildren() {
    Element host = Html.parse("<div>a<b slot=none>b</b></div>").querySelector("div");
    host.attachShadow(ShadowRootInit.builder().mode(ShadowRootMode.OPEN).build())
        .setInnerHTML("c<slot style='text-transform: uppercase'></slot>");
    assertThat(host.getInnerText()).isEqualTo("A");
  }

  @Test
  void settersTurnLineBreaksIntoElements() {
    HTMLElement body = Html.parse("a<i>b</i>c").getBody();
    body.querySelector("i", HTMLElement.class).setOuterText("1\r\n2");
    assertThat(body.getChildNodes().stream().map(Node::getNodeValue))
        .containsExactly("a1", null, "2c");
    body.setInnerText("<\n\n");
    assertThat(body.getInnerHTML()).isEqualTo("&lt;<br><br>");
  }

  @Test
  void deepChainNeedsNoStack() {
    HTMLDocument document = Html.parse("");
    Element last = document.getBody();
    for (int i = 0; i < 100_000; i++) {
      last = (Element) last.appendChild(document.createElement(i % 2 == 0 ? "div" : "span"));
    }
    last.append("deep");
    assertThat(document.getBody().getInnerText()).isEqualTo("deep");
  }
}
