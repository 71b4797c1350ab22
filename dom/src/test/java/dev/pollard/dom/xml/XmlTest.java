package dev.pollard.dom.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.QuotaExceededError;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XmlTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!DOCTYPE r PUBLIC \"p\" \"s\"><?pi data?><r b=\"&#10;&quot;\" a=\"\">&lt;&#13;<![CDATA[<]]><!--c--></r>",
        "<p:r xmlns:p=\"urn:p\" xmlns=\"urn:d\" p:a=\"1\" xml:lang=\"en\"><d><none xmlns=\"\"/></d></p:r>",
        "<p xmlns=\"http://www.w3.org/1999/xhtml\"><br /><b></b></p>"
      })
  void writesWhatItRead(String xml) {
    assertThat(Xml.serialize(Xml.parse(xml))).isEqualTo(xml);
  }

  @Test
  void declaresNamespacesWithoutReusingHiddenPrefixes() {
    Document document = Xml.parse("<r xmlns:p='urn:1'><c xmlns:p='urn:2' xmlns:ns1='urn:3'/></r>");
    document.querySelector("c").setAttributeNS("urn:1", "p:a", "v");
    assertThat(Xml.serialize(document))
        .isEqualTo(
            "<r xmlns:p=\"urn:1\"><c xmlns:p=\"urn:2\" xmlns:ns1=\"urn:3\" xmlns:ns2=\"urn:1\" ns2:a=\"v\"/></r>");
  }

  @Test
  void anyMixOfPrefixesAndDeclarationsKeepsItsNamespaces() {
    Random random = new Random(1);
    Supplier<String> namespace = () -> "urn:" + random.nextInt(3);
    Supplier<String> prefix = () -> List.of("", "p:", "q:", "ns1:").get(random.nextInt(4));
    for (int round = 0; round < 200; round++) {
      Document document = Xml.parse("<r/>");
      Element element = document.getDocumentElement();
      for (int depth = 0; depth < 5; depth++) {
        element =
            element.appendChild(
                random.nextInt(5) == 0
                    ? document.createElement("e")
                    : document.createElementNS(namespace.get(), prefix.get() + "e"));
        element.setAttributeNS(namespace.get(), prefix.get() + "a", "");
        element.setAttributeNS(
            "http://www.w3.org/2000/xmlns/",
            List.of("xmlns", "xmlns:p", "xmlns:ns1").get(random.nextInt(3)),
            namespace.get());
      }
      assertThat(namespacesIn(Xml.parse(Xml.serialize(document))))
          .isEqualTo(namespacesIn(document));
    }
  }

  private static List<String> namespacesIn(Document document) {
    return document.selectXPath("//* | //@*").stream()
        .map(node -> document.evaluate("namespace-uri()", node).getStringValue())
        .toList();
  }

  @Test
  void refusesToWriteWhatWouldNotParseBack() {
    Document document = Xml.parse("<r/>");
    document.getDocumentElement().append(document.createComment("--><x/>"));
    assertThatThrownBy(() -> Xml.serialize(document))
        .hasToString("InvalidStateError: serialize: #comment in <r> holds \"--\" or ends in \"-\"");
    assertThat(new XMLSerializer().serializeToString(document)).isEqualTo("<r><!----><x/>--></r>");
  }

  @Test
  void errorNamesLineAndColumn() {
    assertThatThrownBy(() -> Xml.parse("<r>\n<a></r>"))
        .isInstanceOf(DOMException.class)
        .hasMessageStartingWith("XML: line 2, column 6: ");
    assertThatThrownBy(() -> Xml.parse("<!DOCTYPE r [<!ENTITY a 'b"))
        .hasMessageEndingWith("the input ends inside the doctype");
    assertThatThrownBy(() -> Xml.parse("<!DOCTYPE r []"))
        .hasMessageEndingWith("the input ends inside the doctype");
    assertThatThrownBy(() -> Xml.parse("<r :a=''/>")).hasMessageEndingWith("starts with a colon");
    assertThatThrownBy(() -> Xml.parse("<!DOCTYPE r SYSTEM 'r.dtd'><r>&what;</r>"))
        .hasMessageContaining("\"what\"");
  }

  @Test
  void readsNoExternalEntityOrDtd(@TempDir Path folder) throws IOException {
    URI text = Files.writeString(folder.resolve("text"), "outside").toUri();
    URI dtd = Files.writeString(folder.resolve("dtd"), "<!ATTLIST r a CDATA 'outside'>").toUri();
    Document document =
        Xml.parse(
            "<!DOCTYPE r SYSTEM '"
                + dtd
                + "' [<!ENTITY in 'inside'><!ENTITY out SYSTEM '"
                + text
                + "'><!ENTITY % p SYSTEM '"
                + dtd
                + "'>%p;]><r>&in;&out;</r>");
    assertThat(Xml.serialize(document.getDocumentElement())).isEqualTo("<r>inside</r>");
  }

  @Test
  void limitsExpansion() {
    StringBuilder doctype = new StringBuilder("<!DOCTYPE r [<!ENTITY e0 'ha'>");
    for (int i = 1; i < 10; i++) {
      doctype.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
    }
    assertThatThrownBy(() -> Xml.parse(doctype + "]><r>&e9;</r>"))
        .isInstanceOf(QuotaExceededError.class)
        .hasMessageContaining("entity expansions");
    assertThat(Xml.parse(doctype + "]><r>&e3;</r>").getDocumentElement().getTextContent())
        .hasSize(2000);
    assertThatThrownBy(
            () ->
                Xml.parse(doctype + "]><r/>", XmlLimits.builder().maxReferringEntities(8).build()))
        .hasMessageEndingWith("more entities refer to others than the limit of 8");
    assertThatThrownBy(
            () ->
                Xml.parse(
                    doctype + "]><r>&e3;</r>",
                    XmlLimits.builder().maxEntityCharacters(1000).build()))
        .hasMessageContaining("accumulated size");
  }

  @Test
  void limitsAreSettable() {
    String deep = "<e>".repeat(100_000) + "x" + "</e>".repeat(100_000);
    assertThatThrownBy(() -> Xml.parse(deep))
        .isInstanceOf(QuotaExceededError.class)
        .hasMessageEndingWith("elements nest deeper than the limit of 5000");
    assertThat(
            Xml.serialize(Xml.parse(deep, XmlLimits.builder().maxDepth(100_000).build()))
                .equals(deep))
        .isTrue();
    assertThatThrownBy(
            () -> Xml.parse("<r a='' b=''/>", XmlLimits.builder().maxAttributes(1).build()))
        .hasMessageContaining("attributes");
    assertThatThrownBy(() -> Xml.parse("<r><a/>b</r>", XmlLimits.builder().maxNodes(2).build()))
        .hasMessageEndingWith("limit of 2");
    assertThatThrownBy(() -> Xml.parse("<root/>", XmlLimits.builder().maxInputLength(6).build()))
        .hasMessageEndingWith("limit of 6 characters");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, ''",
    "UTF-8, \uFEFF",
    "UTF-16, ''",
    "UTF-16LE, \uFEFF",
    "windows-1252, <?xml version='1.0' encoding='windows-1252'?>"
  })
  void findsTheEncodingOfBytes(String charset, String start) throws IOException {
    Element root =
        Xml.parse(new ByteArrayInputStream((start + "<r>€é</r>").getBytes(charset)))
            .getDocumentElement();
    assertThat(root.getTextContent()).isEqualTo("€é");
  }

  @Test
  void refusesBytesThatAreNotInTheirEncoding() {
    byte[] latin = "<r>é</r>".getBytes(StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> Xml.parse(new ByteArrayInputStream(latin)))
        .hasMessage("XML: the byte at offset 3 is not UTF-8; the option lenient reads it anyway");
  }

  @Test
  void aDoctypeCannotDeclareAttributesWithoutEnd() {
    XmlLimits limits = XmlLimits.builder().maxDeclaredAttributes(2).build();
    String xml = "<!DOCTYPE r [<!ATTLIST r a CDATA '1' b CDATA #IMPLIED%s>]><r/>";
    assertThat(Xml.parse(xml.formatted(""), limits).getDocumentElement().getAttribute("a"))
        .isEqualTo("1");
    assertThatThrownBy(() -> Xml.parse(xml.formatted(" c CDATA #IMPLIED"), limits))
        .hasMessageEndingWith("more attributes are declared for <r> than the limit of 2");
  }
}
