package dev.pollard.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.events.Event;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParsingTest {
  private static final String CZECH = "Příliš žluťoučký";

  @TempDir Path folder;

  private static String text(byte[] bytes) {
    return Html.parse(bytes).getBody().getTextContent().strip();
  }

  @Test
  void collectionFollowsAListenersChange() {
    Document doc = Html.parse("<ul><li class=todo>Milk</ul>");
    HTMLCollection<Element> todo = doc.getElementsByClassName("todo");
    Element item = doc.querySelector("li");
    item.addEventListener("click", e -> item.getClassList().toggle("todo"));
    assertThat(todo.getLength()).isEqualTo(1);

    item.dispatchEvent(new Event("click"));

    assertThat(todo.getLength()).isZero();
    assertThat(doc.getDocumentElement().getOuterHTML())
        .isEqualTo("<html><head></head><body><ul><li class=\"\">Milk</li></ul></body></html>");
  }

  @Test
  void missingDoctypeMeansQuirksAndCaselessClasses() {
    assertThat(Html.parse("<p class=A>").querySelector(".a")).isNotNull();
    assertThat(Html.parse("<!doctype html><p class=A>").querySelector(".a")).isNull();
  }

  @Test
  void fragmentTakesItsRulesFromItsContext() {
    Element row = Html.parse("<table><tr><td>c</table>").querySelector("tr");

    row.insertAdjacentHTML("afterbegin", "<td>a<td>b");
    row.getLastElementChild().setOuterHTML("<th>d");

    assertThat(row.getInnerHTML()).isEqualTo("<td>a</td><td>b</td><th>d</th>");
    assertThat(Html.serialize(Html.parseFragment("<tr><td>x"))).isEqualTo("<tr><td>x</td></tr>");
  }

  @Test
  void declarativeShadowRootIsAttachedOnlyWhenAsked() {
    String markup = "<div><template shadowrootmode=open><b>in</b></template>out</div>";
    assertThat(Html.parse(markup).querySelector("div").getShadowRoot()).isNull();
    Element body =
        Html.parse(markup, ParseOptions.builder().declarativeShadowRoots(true).build()).getBody();
    assertThat(body.querySelector("div").getShadowRoot().getInnerHTML()).isEqualTo("<b>in</b>");

    body.setInnerHTML(markup);

    assertThat(body.querySelector("div").getShadowRoot()).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void byteOrderMarkWinsOverMeta(String charset) {
    assertThat(text(("\uFEFF<meta charset=koi8-r>" + CZECH).getBytes(Charset.forName(charset))))
        .isEqualTo(CZECH);
  }

  @Test
  void lateMetaIsObeyedButNotOneInAScript() {
    String page =
        "<script>"
            + " ".repeat(2000)
            + "'<meta charset=koi8-r>'</script><META CHARSET=latin2>"
            + CZECH;

    assertThat(text(page.getBytes(Charset.forName("ISO-8859-2")))).isEqualTo(CZECH);
  }

  @Test
  void undeclaredBytesAreUtf8IfValidElseWindows1252() {
    assertThat(text("€".getBytes(StandardCharsets.UTF_8))).isEqualTo("€");
    assertThat(text(new byte[] {(byte) 0x80})).isEqualTo("€");
  }

  @Test
  void fileGivesItsUrlUnlessTheOptionsDo() throws IOException {
    Path file = Files.writeString(folder.resolve("a.html"), "<base href=sub/>");

    assertThat(Html.parse(file).getBaseURI()).isEqualTo(folder.toUri() + "sub/");
    assertThat(
            Html.parse(file, ParseOptions.builder().url("http://x.test/a/b").build()).getBaseURI())
        .isEqualTo("http://x.test/a/sub/");
  }

  @Test
  void sourcePositionsAreKeptOnlyWhenAsked() {
    String markup = "<!doctype html>\r\n<p>a\r\n  <b\nid=x>";
    Document document = Html.parse(markup, ParseOptions.builder().sourcePositions(true).build());

    assertThat(Html.getSourcePosition(document.querySelector("b")))
        .isEqualTo(new SourcePosition(3, 3));
    assertThat(Html.getSourcePosition(Html.parse(markup).querySelector("b"))).isNull();
  }

  @Test
  void eachKindOfLineEndCountsAsOneLine() {
    ParseOptions options = ParseOptions.builder().sourcePositions(true).build();

    Document document = Html.parse("a\rb\r\nc\n\r <i>", options);

    assertThat(Html.getSourcePosition(document.querySelector("i")))
        .isEqualTo(new SourcePosition(5, 2));
  }

  @Test
  void parseErrorsComeWithTheirPlace() {
    List<ParseError> errors = new ArrayList<>();

    Html.parse(
        "<!doctype html><title>t</title>\n<p a a></i>",
        ParseOptions.builder().onError(errors::add).build());

    assertThat(errors)
        .extracting(ParseError::getPosition)
        .containsExactly(new SourcePosition(2, 7), new SourcePosition(2, 11));
    assertThat(errors.get(0).getMessage()).contains("Duplicate attribute");
  }

  @Test
  void optionsThatAMisnestedEndTagMovesLeaveTheLastSelected() {
    Document document = Html.parse("<select><b><div><option>0</option><option>1</option></b>");

    assertThat(document.querySelector(":checked").getTextContent()).isEqualTo("1");
  }
}
