package dev.pollard.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Document;
import dev.pollard.html.elements.HTMLAnchorElement;
import org.junit.jupiter.api.Test;

class DOMParserTest {
  private final DOMParser parser = new DOMParser();

  @Test
  void xhtmlHasHtmlElementsAndNamedReferences() {
    Document document =
        parser.parseFromString(
            """
        <!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" "strict.dtd">
        <a xmlns="http://www.w3.org/1999/xhtml" title="&eacute;">&LT;&nvlt;&semi;<![CDATA[&notit;]]></a>""",
            "application/xhtml+xml");
    assertThat(document.getDocumentElement()).isInstanceOf(HTMLAnchorElement.class);
    assertThat(document.getDocumentElement().getAttribute("title")).isEqualTo("é");
    assertThat(document.getDocumentElement().getTextContent()).isEqualTo("<<\u20D2;&notit;");
  }

  @Test
  void badXmlGivesAnErrorDocument() {
    Document document = parser.parseFromString("<a>&nbsp;</a>", "text/xml");
    assertThat(document.getDocumentElement().getTagName()).isEqualTo("parsererror");
    assertThat(document.getDocumentElement().getTextContent())
        .startsWith("XML: line 1, column 4: ");
  }

  @Test
  void htmlKeepsShadowRootTemplatesAsTemplates() {
    Document document =
        parser.parseFromString("<p><template shadowrootmode=open>x</template>", "text/html");
    assertThat(document.querySelector("p").getShadowRoot()).isNull();
  }

  @Test
  void refusesOtherTypes() {
    assertThatThrownBy(() -> parser.parseFromString("", "text/plain"))
        .hasMessage("parseFromString: \"text/plain\" is not a type of HTML or XML");
  }
}
