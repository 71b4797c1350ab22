package dev.pollard.dom.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Element;
import dev.pollard.webidl.DOMException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

class XmlConformanceTest {
  private static final List<String> SAMPLES =
      List.of(
          "<?xml version=\"1.0\" standalone='yes'?><!--c--><r a=\"1\r\n2\" b='&lt;&#x41;'>t\r<e/></r>\n",
          "<p:r xmlns:p='urn:p' xmlns='urn:d'><e p:a='1' a='2'><![CDATA[<&]]]></e><?go now?></p:r>",
          "<!DOCTYPE r [<!ENTITY a 'x&b;'><!ENTITY b '<i>&#38;#60;</i>'>]><r>&a;&amp;&b;</r>",
          "<!DOCTYPE r [<!ENTITY q '\"&#9;'>]><r a=\"&q;&#9;\"><s></s ></r>");

  @Test
  void entityKeepsCharactersBeyondTheBasicPlane() {
    Element root =
        Xml.parse("<!DOCTYPE r [<!ENTITY e 'x😀y'>]><r a='&e;'>&e;</r>").getDocumentElement();
    assertThat(root.getTextContent()).isEqualTo("x😀y");
    assertThat(root.getAttribute("a")).isEqualTo("x😀y");
  }

  @ParameterizedTest
  @ValueSource(strings = {"preț", "ዋጋ", "តម្លៃ", "𠮷", "a·b"})
  void readsEveryNameThatItWrites(String name) {
    String xml = "<" + name + " " + name + "=\"1\"><?" + name + " x?></" + name + ">";
    assertThat(Xml.serialize(Xml.parse(xml))).isEqualTo(xml);
  }

  @Test
  void parameterEntitiesAndDefaultsApply() {
    assertThat(
            Xml.serialize(
                Xml.parse(
                        "<!DOCTYPE r [<!ELEMENT r (#PCDATA)><!ENTITY % p '<!ENTITY e \"1\">'>%p;"
                            + "<!ATTLIST r xmlns CDATA #FIXED 'urn:d' t (a|b) 'a' n NMTOKENS"
                            + " #IMPLIED>]><r n=' x  y '>&e;</r>")
                    .getDocumentElement()))
        .isEqualTo("<r n=\"x y\" xmlns=\"urn:d\" t=\"a\">1</r>");
  }

  @Test
  void entityThatRefersToItselfIsRefused() {
    assertThatThrownBy(() -> Xml.parse("<!DOCTYPE r [<!ENTITY e 'a&e;'>]><r>&e;</r>"))
        .hasMessageEndingWith("the entity \"e\" refers to itself");
  }

  @Test
  void agreesWithTheJdkOnDamagedDocuments() throws Exception {
    DocumentBuilder jdk = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder();
    jdk.setErrorHandler(new DefaultHandler());
    Random random = new Random(6);
    String alphabet = "<>/&;'\"= a-]!?#\u0001";
    for (int round = 0; round < 4000; round++) {
      StringBuilder xml = new StringBuilder(SAMPLES.get(round % SAMPLES.size()));
      int at = random.nextInt(xml.length());
      int letter = random.nextInt(alphabet.length());
      xml.replace(
          at, at + random.nextInt(2), alphabet.substring(letter, letter + random.nextInt(2)));
      Element wanted = null;
      try {
        wanted = W3cDom.fromW3c(parseQuietly(jdk, xml.toString())).getDocumentElement();
      } catch (SAXException | DOMException e) {
        assertThatThrownBy(() -> Xml.parse(xml.toString()), "%s", xml)
            .isInstanceOf(DOMException.class);
      }
      if (wanted != null) {
        assertThat(Xml.parse(xml.toString()).getDocumentElement().isEqualNode(wanted))
            .as("%s", xml)
            .isTrue();
      }
    }
  }

  /** JDK 17 prints a stack trace when the input ends inside a doctype. */
  private static org.w3c.dom.Document parseQuietly(DocumentBuilder jdk, String xml)
      throws SAXException, IOException {
    PrintStream err = System.err;
    System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    try {
      return jdk.parse(new InputSource(new StringReader(xml)));
    } finally {
      System.setErr(err);
    }
  }
}
