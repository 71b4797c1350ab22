package dev.pollard.dom.xml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import java.io.StringWriter;
import java.util.List;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.junit.jupiter.api.Test;

class W3cDomTest {
  @Test
  void everyKindOfNodeSurvivesTheRoundTrip() {
    Document original =
        Xml.parse(
            "<!DOCTYPE r SYSTEM 's'><?pi d?><r xmlns='urn:d' xmlns:p='urn:p' p:a='1'>t<![CDATA[c]]><!--c--><p:e/></r>");
    assertThat(W3cDom.fromW3c(W3cDom.toW3c(original)).isEqualNode(original)).isTrue();
  }

  @Test
  void xsltTakesAnHtmlDocument() throws TransformerException {
    Document page = Xml.parse("<r/>").getImplementation().createHTMLDocument("Hello");
    Element html = page.getDocumentElement();
    html.setAttribute("@click", "go");
    html.setAttribute("xml:lang", "en");
    Document sheet =
        Xml.parse(
            """
        <out xsl:version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform' \
        xmlns:h='http://www.w3.org/1999/xhtml'><xsl:value-of select='//h:title'/></out>""");
    DOMResult result = new DOMResult();
    TransformerFactory.newDefaultInstance()
        .newTransformer(new DOMSource(W3cDom.toW3c(sheet)))
        .transform(new DOMSource(W3cDom.toW3c(page)), result);
    assertThat(W3cDom.fromW3c(result.getNode().getFirstChild(), page).getTextContent())
        .isEqualTo("Hello");
  }

  @Test
  void namesThatOnlyHtmlAllowsAreCoerced() throws TransformerException {
    Document page = Xml.parse("<r/>").getImplementation().createHTMLDocument();
    Element word = page.getBody().appendChild(page.createElement("o:p"));
    List.of("@click", "v-on:x", "xml:lang").forEach(name -> word.setAttribute(name, "1"));
    StringWriter out = new StringWriter();
    var transformer = TransformerFactory.newDefaultInstance().newTransformer();
    transformer.setOutputProperty("method", "xml");
    transformer.transform(new DOMSource(W3cDom.toW3c(page)), new StreamResult(out));
    assertThat(Xml.parse(out.toString()).querySelector("oU00003Ap").getAttributeNames())
        .containsExactly("U000040click", "v-onU00003Ax", "xml:lang");
  }
}
