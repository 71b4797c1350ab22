package dev.pollard.dom.xpath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.xml.Xml;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XPathTest {
  private final Document document =
      Xml.parse(
          "<!DOCTYPE r><r><a z='1' id='x'><b/>t<c/></a><d xmlns:p='urn:p'><p:e/></d><f>2</f></r>");

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "/node(); r",
        "//*; r a b c d p:e f",
        "//f | //b | //a/@* | //a; a z id b f",
        "//c/ancestor::*; r a",
        "//c/ancestor::*[1]; a",
        "//f/preceding::*; a b c d p:e",
        "//f/preceding::*[2]; d",
        "//*[not(*)]/following-sibling::*; c",
        "//@z/following::*; b c d p:e f",
        "//*/node()[2]; #text d",
        "(//*/*)[last()]; f",
        "id('x x')/..; r",
        "//*[. > 1]; f",
        "//*[1.5] | //e | //d/@*; ''"
      })
  void selectsInDocumentOrder(String expression, String names) {
    assertThat(
            document.selectXPath(expression).stream()
                .map(Node::getNodeName)
                .collect(Collectors.joining(" ")))
        .isEqualTo(names);
  }

  @Test
  void givesTheRealAttributeNodes() {
    Element a = document.getElementById("x");
    assertThat(a.selectXPath("@z")).containsExactly(a.getAttributeNode("z"));
    assertThat(document.evaluate("count(@z | @z)", a).getNumberValue()).isEqualTo(1);
  }

  @Test
  void resolvesPrefixesWhenCompiling() {
    assertThat(XPathExpression.compile("//q:e", Map.of("q", "urn:p")::get).select(document))
        .extracting(Node::getNodeName)
        .containsExactly("p:e");
    assertThatThrownBy(() -> XPathExpression.compile("//q:e"))
        .hasToString("NamespaceError: XPath: the prefix \"q\" in \"//q:e\" has no namespace");
  }

  @Test
  void namesWithoutPrefixMatchHtmlElementsInAnyCase() {
    Document html = document.getImplementation().createHTMLDocument();
    Element div = html.createElement("div");
    div.setAttribute("title", "t");
    div.append(
        html.createElementNS("http://www.w3.org/2000/svg", "svg"),
        html.createElementNS(null, "div"));
    html.getDocumentElement().append(div);
    assertThat(html.selectXPath("//DIV[@TITLE] | //div | //svg")).containsExactly(div);
  }

  @Test
  void convertsToTheTypeAskedFor() {
    assertThat(document.evaluate("count(//*) div 2", document).getNumberValue()).isEqualTo(3.5);
    assertThat(document.evaluate("/", document, null, XPathResult.STRING_TYPE).getStringValue())
        .isEqualTo("t2");
    assertThatThrownBy(() -> document.selectXPath("1 = 1"))
        .hasMessage("XPath: \"1 = 1\" gives \"true\" where nodes are needed");
  }

  @Test
  void aChangeEndsAnIteratorButNotASnapshot() {
    XPathResult iterator = document.evaluate("//b", document);
    XPathResult snapshot =
        document.evaluate("//b", document, null, XPathResult.ORDERED_NODE_SNAPSHOT_TYPE);
    document.querySelector("f").getFirstChild().setNodeValue("3");
    assertThatThrownBy(iterator::iterateNext).hasMessageContaining("the document has changed");
    assertThat(snapshot.snapshotItem(0)).isSameAs(document.querySelector("b"));
  }

  @Test
  void refusesWhatIsNotXPath() {
    assertThatThrownBy(() -> document.selectXPath("//a[@"))
        .hasMessageContaining("does not parse at column 6");
    assertThatThrownBy(() -> document.selectXPath("document('x.xml')"))
        .hasMessageContaining("not in XPath 1.0");
    assertThatThrownBy(() -> document.selectXPath("(".repeat(20_000) + "." + ")".repeat(20_000)))
        .hasMessageEndingWith("is nested too deeply");
  }

  @Test
  void walksDeepAndWideTrees() {
    Node chain = document.createElement("leaf");
    for (int i = 0; i < 100_000; i++) {
      Element parent = document.createElement("n");
      parent.appendChild(chain);
      chain = parent;
      document.getDocumentElement().append(document.createElement("w"));
    }
    document.getDocumentElement().append(chain);
    assertThat(document.selectXPath("//n//n/ancestor::n")).hasSize(99_999);
    assertThat(document.selectXPath("//w/following-sibling::w[1] | //w/preceding-sibling::w"))
        .hasSize(100_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "number('5d'); NaN",
        "number('1e3'); NaN",
        "number('+1'); NaN",
        "number(' -.5 '); -0.5",
        "'1e3' + 1; NaN",
        "-'Infinity'; NaN",
        "2 * '0x1p1'; NaN",
        "floor('5f'); NaN",
        "substring('abc', '2d') = ''; true",
        "'1e3' = 1000; false",
        "'5d' > 1; false",
        "sum(//f | //@z); 3",
        "sum(//a); NaN",
        "//none < true(); true",
        "true() < //none; false",
        "//f > false(); true",
        "2 > true(); true",
        "2 = true(); true",
        "//@z < //f; true",
        "//f != //f; false",
        "//* != //f; true",
        "//none != 'x'; false",
        "//f = 2.0; true",
        "//f = '2.0'; false"
      })
  void convertsAndComparesAsXPathSays(String expression, String value) {
    assertThat(
            XPathExpression.compile(expression)
                .evaluate(document, XPathResult.STRING_TYPE)
                .getStringValue())
        .isEqualTo(value);
  }
}
