package dev.pollard.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.webidl.DOMException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WritingTest {
  @TempDir Path folder;

  private static byte[] bytes(Node node, String charset) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Html.write(node, out, WriteOptions.builder().charset(charset).build());
    return out.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"p", "pre", "textarea", "title", "option"})
  void textStaysText(String tag) {
    String text = "\n</" + tag + "><img src=x>&amp;\r\n\"\u00a0";
    Element element = Html.parse("").createElement(tag);
    element.setTextContent(text);
    element.setAttribute("title", text);

    Element again = Html.parseFragment(Html.serialize(element)).getFirstElementChild();

    assertThat(again.isEqualNode(element)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <script id=a></script>                  | </SCRIPT ><img> | html > head > script#a holds text that would move its end tag
      <script id=a></script>                  | <!--<script>    | script#a holds text that would move its end tag
      <style id=a></style>                    | </style>        | style#a holds text that would move its end tag
      <p><noscript><style id=a></style>       | </noscript>     | inside a <noscript>
      <br id=a>                               | lost            | br#a has children, but no end tag
      """)
  void textThatWouldEscapeIsRefusedBeforeAnythingIsWritten(
      String markup, String text, String message) {
    Document document = Html.parse(markup);
    document.getElementById("a").setTextContent(text);
    StringBuilder out = new StringBuilder();

    assertThatThrownBy(() -> Html.serialize(document, out))
        .isInstanceOf(DOMException.class)
        .hasMessageContaining(message);
    assertThat(out).isEmpty();
  }

  @Test
  void rawTextMovedIntoSvgIsRefused() {
    Document document = Html.parse("<style><img></style><svg></svg>");
    document.querySelector("svg").append(document.querySelector("style"));

    assertThatThrownBy(() -> Html.serialize(document)).hasMessageContaining("inside <svg>");
  }

  @Test
  void innerHtmlAndLenientWritingFollowTheStandard() {
    Document document = Html.parse("");
    document.getBody().append(document.createComment("-->"));

    assertThatThrownBy(() -> Html.serialize(document))
        .hasMessage("serialize: html > body > #comment holds \"-->\"");
    assertThat(document.getBody().getInnerHTML()).isEqualTo("<!---->-->");
    assertThat(Html.serialize(document.getBody(), WriteOptions.builder().strict(false).build()))
        .isEqualTo("<body><!---->--></body>");
  }

  @Test
  void doctypeIdentifiersAndShadowTreesSurvive() {
    String page =
        "<!DOCTYPE html PUBLIC \"-//W3C//DTD HTML 4.01 Transitional//EN\"><html><head></head>"
            + "<body><template shadowrootmode=\"closed\"><slot></slot></template>light</body></html>";

    assertThat(
            Html.serialize(
                Html.parse(page, ParseOptions.builder().declarativeShadowRoots(true).build())))
        .isEqualTo(page);
  }

  @Test
  void streamingGivesTheSameText() throws IOException {
    Document document = Html.parse("<p>some &amp; text".repeat(5000));
    StringWriter out = new StringWriter();

    Html.serialize(document, out);

    assertThat(out).hasToString(document.getDocumentElement().getOuterHTML());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <meta charset=koi8-r>                                              | utf-8
      <meta charset=utf-8>                                               | latin1
      <meta http-equiv=Content-Type content="text/html; charset=utf-8">  | shift_jis
      <title></title>                                                    | euc-kr
      <meta charset=utf-8>                                               | utf-16
      """)
  void bytesReadBackWithEveryCharacter(String head, String charset) throws IOException {
    String text = "é日本\ud83d\ude00¥";
    Document document = Html.parse(head + text);
    String before = Html.serialize(document);

    Document again = Html.parse(bytes(document, charset));

    assertThat(again.getBody().getTextContent()).isEqualTo(text);
    assertThat(Html.serialize(document)).isEqualTo(before);
  }

  @Test
  void characterThatNoReferenceCanCarryIsRefusedAndTheFileKept() throws IOException {
    Path file = Files.writeString(folder.resolve("page.html"), "old");
    WriteOptions latin1 = WriteOptions.builder().charset("latin1").build();

    assertThatThrownBy(() -> Html.write(Html.parse("<script>'日'</script>"), file, latin1))
        .hasMessageContaining("script > #text holds U+65E5");
    assertThatThrownBy(() -> Html.write(Html.parse("\ud83d"), file)).hasMessageContaining("U+D83D");
    assertThat(file).hasContent("old");

    Html.write(Html.parseFragment("new"), file);
    assertThat(file).hasContent("new");
  }

  @Test
  void plaintextGetsNoEndTagsAndNothingMayFollowIt() {
    Document document = Html.parse("<plaintext></b>");
    assertThat(Html.serialize(document)).isEqualTo("<html><head></head><body><plaintext></b>");

    document.getBody().append("more");

    assertThatThrownBy(() -> Html.serialize(document))
        .hasMessageContaining("comes after a <plaintext>");
  }

  @Test
  void nulIsRefusedWhereverItIs() {
    Document document = Html.parse("<p id=a title=t>text</p><!--note-->");
    Element p = document.getElementById("a");
    StringBuilder sink = new StringBuilder();

    p.getNextSibling().setNodeValue("\0");
    assertThatThrownBy(() -> Html.serialize(document))
        .hasMessage("serialize: html > body > #comment holds U+0000");
    p.setTextContent("\0");
    assertThatThrownBy(() -> Html.serialize(document, sink))
        .hasMessage("serialize: html > body > p#a > #text holds U+0000");
    p.setAttribute("title", "\0");
    assertThatThrownBy(() -> Html.write(document, new ByteArrayOutputStream()))
        .hasMessage("serialize: html > body > p#a holds U+0000");
    assertThat(sink).isEmpty();
  }

  @Test
  void longTextIsEscapedThroughout() {
    Element p = Html.parse("").createElement("p");

    // U+0126 and U+01A0 have the low bytes of "&" and of a no-break space.
    p.setTextContent(("x".repeat(254) + "<\u0126\u01A0\u00A0\"").repeat(40));

    assertThat(p.getInnerHTML())
        .isEqualTo(("x".repeat(254) + "&lt;\u0126\u01A0&nbsp;\"").repeat(40));
  }
}
