package dev.pollard.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Element;
import dev.pollard.dom.Elements;
import dev.pollard.dom.xml.Xml;
import dev.pollard.dom.xml.XmlLimits;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class XmlLimitsTest {
  private static final String TOO_DEEP = "<a><b><c/></b></a>";
  private static final String REFUSAL = "elements nest deeper than the limit of 2";

  private final ParseLimits limits =
      ParseLimits.builder().xml(XmlLimits.builder().maxDepth(2).build()).build();

  @Test
  void holdForAWindow() {
    WindowOptions options =
        WindowOptions.builder().parseOptions(ParseOptions.builder().limits(limits).build()).build();
    ResourceResponse response =
        ResourceResponse.of("text/xml", TOO_DEEP.getBytes(StandardCharsets.UTF_8));
    try (Window window = Window.fromResponse(response, "https://site.test/", options)) {
      assertThat(window.getDocument().getDocumentElement().getTextContent()).endsWith(REFUSAL);
    }
  }

  @Test
  void holdForADomParserAndForLaterFragments() {
    DOMParser parser = new DOMParser(limits);
    assertThat(parser.parseFromString(TOO_DEEP, "text/xml").getDocumentElement().getTextContent())
        .endsWith(REFUSAL);
    Element root = parser.parseFromString("<r/>", "text/xml").getDocumentElement();
    assertThatThrownBy(() -> root.setInnerHTML(TOO_DEEP)).hasMessageEndingWith(REFUSAL);
  }

  @Test
  void elementsShareTheDefaultOfAnAttributeSoThatALongOneIsNotCopiedForEach() {
    Elements both =
        Xml.parse("<!DOCTYPE r [<!ATTLIST a t NMTOKENS ' x  y '>]><r><a/><a/></r>").select("a");
    assertThat(both.get(0).getAttribute("t"))
        .isEqualTo("x y")
        .isSameAs(both.get(1).getAttribute("t"));
  }
}
