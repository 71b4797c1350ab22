package dev.pollard.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.webidl.DOMException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreservedSourceTest {
  private static final ParseOptions PRESERVE = ParseOptions.builder().preserveSource(true).build();
  private static final String TEMPLATE =
      """
      <!doctype HTML>
      <HTML><Body bgcolor=white>
      <![if !supportLists]>1.<![endif]>
      <P CLASS='a'  title="x&y">Caf&eacute; &copy 2020 &mdash; {{name}}
      <table>
        {{#each rows}}
        <tr><td>{{this}}</span></td></tr>
        {{/each}}
      </table>
      <img src = a.png /><ul><li>one<li>two</ul>
      </Body>
      </HTML>
      """
          .replace("\n", "\r\n");

  private static void assertEdit(Consumer<Document> edit, String before, String after) {
    Document document = Html.parse(TEMPLATE, PRESERVE);
    edit.accept(document);
    assertThat(Html.serialize(document)).isEqualTo(TEMPLATE.replace(before, after));
  }

  private static byte[] written(Document document) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Html.write(document, out);
    return out.toByteArray();
  }

  @Test
  void onlyTheChangedAttributeDiffers() {
    assertEdit(page -> page.select("p").attr("class", "it's"), "'a'", "'it&#39;s'");
    assertEdit(page -> page.select("p").attr("title", "x&y\""), "x&y", "x&y&quot;");
    assertEdit(page -> page.select("p").removeAttr("class"), " CLASS='a'", "");
    assertEdit(page -> page.select("img").attr("src", "b.png"), "a.png", "b.png");
    assertEdit(page -> page.select("img").attr("alt", "A"), "a.png", "a.png alt=\"A\"");
    assertEdit(page -> page.select("td").attr("id", "c"), "<td>", "<td id=\"c\">");
  }

  @Test
  void entitiesSurviveInAChangedText() {
    assertEdit(page -> replaceInText(page, "2020", "2026 <"), "2020", "2026 &lt;");
    assertEdit(
        page -> replaceInText(page, "Café © 2020", "Thé © 1999"),
        "Caf&eacute; &copy 2020",
        "Th&eacute; &copy 1999");
  }

  private static void replaceInText(Document page, String before, String after) {
    Node text = page.selectFirst("p").getFirstChild();
    text.setNodeValue(text.getNodeValue().replace(before, after));
  }

  @Test
  void structureChangesInPlace() {
    assertEdit(page -> page.select("img").remove(), "<img src = a.png />", "");
    assertEdit(
        page -> page.select("img").wrap("<a></a>"),
        "<img src = a.png />",
        "<a><img src = a.png /></a>");
    assertEdit(page -> page.select("ul").rename("ol"), "ul>", "ol>");
    assertEdit(page -> page.select("td").text("{{> cell}}"), "{{this}}", "{{> cell}}");
    assertEdit(
        page -> page.select("ul").insertAdjacentHTML("beforeend", "<li>3"), "two", "two<li>3</li>");
    assertEdit(page -> page.select("tr").remove(), "<tr><td>{{this}}</span></td></tr>", "<tbody>");
    assertEdit(page -> page.getBody().append(page.createElement("hr")), "</Body>", "<hr></Body>");
    assertEdit(page -> page.selectFirst("ul").append("!"), "two", "two</li>!");
  }

  @Test
  void impliedTagIsWrittenWhenItGetsAnAttribute() {
    Document page = Html.parse("<title>T</title>\n<p>x", PRESERVE);
    page.getBody().setId("top");
    assertThat(Html.serialize(page)).isEqualTo("<title>T</title>\n<body id=\"top\"><p>x");
  }

  @Test
  void editThatWouldNotParseBackIsRefused() {
    Document page = Html.parse("<p id=a>x</p><script>1</script>", PRESERVE);
    Element block = page.selectFirst("p").appendChild(page.createElement("div"));
    assertThatThrownBy(() -> Html.serialize(page))
        .hasMessageStartingWith("serialize: html > body > p#a > div would not parse back");
    block.remove();
    page.select("script").text("</script>");
    assertThatThrownBy(() -> Html.serialize(page)).hasMessageContaining("script > #text");
  }

  @Test
  void changeAcrossTheRowsOfATableIsRefused() {
    Document page = Html.parse("<table>{{#each a}}<tr><td></tr>{{/each}}</table>", PRESERVE);
    Node stray = page.getBody().getFirstChild();
    stray.setNodeValue("{{#each b}}{{/each}}");
    assertThat(Html.serialize(page)).isEqualTo("<table>{{#each b}}<tr><td></tr>{{/each}}</table>");
    stray.setNodeValue("{{#if a}}{{/if}}");
    assertThatThrownBy(() -> Html.serialize(page)).hasMessageContaining("several places");
  }

  @ParameterizedTest
  @CsvSource({
    "'<meta charset=latin1><p>\u00E9<b>x</b>', '\u00E9&#955;'",
    "'\u00EF\u00BB\u00BF<p>\u00FF\u00C3<b>x</b>\u00E2', '\u00C3\u00A9\u00CE\u00BB'"
  })
  void bytesKeepTheirEncodingAndTheirDamage(String source, String replacement) throws IOException {
    Document page = Html.parse(source.getBytes(StandardCharsets.ISO_8859_1), PRESERVE);
    page.select("b").text("éλ");
    assertThat(new String(written(page), StandardCharsets.ISO_8859_1))
        .isEqualTo(source.replace(">x<", ">" + replacement + "<"));
  }

  @Test
  void generatedMarkupComesBackAndItsEditsAreRightOrRefused() {
    Random random = new Random(3);
    List<Consumer<Element>> edits =
        List.of(
            Element::remove,
            Element::unwrap,
            element -> element.setAttribute("title", "'\"&"),
            element -> element.removeAttribute("href"),
            element -> element.setTextContent("new & <"),
            element -> element.after(element.getOwnerDocument().createComment("new")),
            element -> element.getParentNode().prepend(element),
            element -> element.wrap("<span></span>"));
    int written = 0;
    int rounds = 600;
    for (int round = 0; round < rounds; round++) {
      String markup = "<div><hr>" + RandomMarkup.of(random, 20);
      Document page = Html.parse(markup, PRESERVE);
      assertThat(Html.serialize(page)).isEqualTo(markup);
      RandomMarkup.pick(random, edits).accept(RandomMarkup.pick(random, page.select("body * *")));
      try {
        Element again = Html.parse(Html.serialize(page)).getBody();
        assertThat(again.getInnerHTML().replaceAll("\\s", ""))
            .as(markup)
            .isEqualTo(page.getBody().getInnerHTML().replaceAll("\\s", ""));
        written++;
      } catch (DOMException refusal) {
        assertThat(refusal.getName()).isEqualTo("InvalidStateError");
      }
    }
    assertThat(written).isGreaterThan(rounds * 85 / 100);
  }

  @Test
  void anAsciiFileThatNamesNoEncodingStaysAscii() throws IOException {
    Document document = Html.parse("<p title=a>Tea".getBytes(StandardCharsets.US_ASCII), PRESERVE);
    document.select("p").attr("title", "€").text("Thé");
    assertThat(written(document))
        .asString(StandardCharsets.ISO_8859_1)
        .isEqualTo("<p title=&#8364;>Th&#233;");
  }

  @Test
  void refusesANewMetaThatWouldMakeTheBytesMisread() throws IOException {
    byte[] source = "<meta charset=latin1><p>Thé".getBytes(StandardCharsets.ISO_8859_1);
    Document document = Html.parse(source, PRESERVE);
    document.select("meta").attr("charset", "utf-8");
    assertThatThrownBy(() -> written(document))
        .isInstanceOf(DOMException.class)
        .hasMessageContaining("names UTF-8, but the preserved source is in windows-1252");

    document.select("p").text("Tea");
    assertThat(written(document))
        .asString(StandardCharsets.UTF_8)
        .isEqualTo("<meta charset=utf-8><p>Tea");
  }
}
