package dev.pollard.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.xml.Xml;
import dev.pollard.dom.xml.XmlLimits;
import dev.pollard.dom.xml.XmlOptions;
import dev.pollard.dom.xpath.XPathExpression;
import dev.pollard.html.sanitizer.Safelist;
import dev.pollard.html.sanitizer.Sanitizer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SerializableOptionsTest {
  @SuppressWarnings("unchecked")
  private static <T> T copy(T value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  @Test
  void plainOptionsSurvive() throws Exception {
    ParseLimits limits = ParseLimits.builder().xml(XmlLimits.builder().maxDepth(3).build()).build();
    ParseOptions options = copy(ParseOptions.builder().charset("latin1").limits(limits).build());
    assertThat(options.getCharset()).isEqualTo("windows-1252");
    assertThat(options.getLimits().getXml().getMaxDepth()).isEqualTo(3);
    assertThat(copy(WriteOptions.builder().indent(2).build()).getIndent()).isEqualTo(2);
    assertThat(copy(XmlOptions.builder().lenient(true).build()).getLenient()).isTrue();
  }

  @Test
  void aCallbackInTheWayIsNamed() {
    assertThatThrownBy(() -> copy(ParseOptions.builder().onError(error -> {}).build()))
        .isInstanceOf(NotSerializableException.class)
        .hasMessageContaining("onError");
  }

  @Test
  void xpathKeepsItsPrefixes() throws Exception {
    XPathExpression path = copy(XPathExpression.compile("//p:a", Map.of("p", "urn:p")::get));
    assertThat(path.select(Xml.parse("<r><a/><a xmlns='urn:p'/></r>"))).hasSize(1);
  }

  @Test
  void sanitizerPoliciesSurvive() throws Exception {
    Safelist list = copy(Safelist.BASIC.toBuilder().baseUrl("https://a.test/").build());
    assertThat(list.clean("<a href=b id=c>"))
        .isEqualTo("<a href=\"https://a.test/b\" rel=\"nofollow\"></a>");
    Sanitizer sanitizer = new Sanitizer();
    sanitizer.allowAttribute("id");
    assertThat(Html.parseSanitized("<b id=a class=b>", copy(sanitizer)).getBody().getInnerHTML())
        .isEqualTo("<b id=\"a\"></b>");
  }
}
