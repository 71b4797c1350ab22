package dev.pollard.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Attr;
import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentFragment;
import dev.pollard.dom.Element;
import dev.pollard.html.elements.HTMLTemplateElement;
import dev.pollard.webidl.QuotaExceededError;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParseLimitsTest {
  private static String numbered(int count, String before, String after) {
    return IntStream.range(0, count)
        .mapToObj(i -> before + i + after)
        .collect(Collectors.joining());
  }

  private static int ancestors(Element element) {
    return (int)
        Stream.iterate(element.getParentElement(), Objects::nonNull, Element::getParentElement)
            .count();
  }

  private static ParseOptions with(ParseLimits.Builder limits) {
    return ParseOptions.builder().limits(limits.build()).build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"div", "span", "x-y"})
  void deepNestingIsFlattenedAndStillCloses(String tag) {
    Document document =
        Html.parse(
            ("<" + tag + ">").repeat(200_000)
                + "<img>"
                + ("</" + tag + ">").repeat(199_999)
                + "<hr>");

    assertThat(document.getElementsByTagName(tag).getLength()).isEqualTo(200_000);
    assertThat(ancestors(document.querySelector("img"))).isEqualTo(512);
    assertThat(ancestors(document.querySelector("hr"))).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<table><tr><td>",
        "<template>",
        "<svg><foreignObject>",
        "<b>",
        "<ul><li>",
        "<object>"
      })
  void anyDeepNestingCanBeClonedAndWritten(String tags) {
    Document document = Html.parse(tags.repeat(50_000) + "end");

    assertThat(Html.serialize(document.cloneNode(true)))
        .contains("end")
        .isEqualTo(Html.serialize(document));
  }

  @Test
  void clonesAndTemplateContentsKeepTheDocumentsLimits() {
    ParseLimits limits = ParseLimits.builder().maxNodes(10).build();
    HTMLDocument page = Html.parse("<template><p>", ParseOptions.builder().limits(limits).build());
    DocumentFragment content =
        page.querySelector("template", HTMLTemplateElement.class).getContent();

    for (Element element :
        List.of(page.cloneNode(true).getBody(), content.getFirstElementChild())) {
      assertThatThrownBy(() -> element.setInnerHTML("<br>".repeat(11)))
          .hasMessage("parse: the markup makes more than 10 nodes (the limit maxNodes)");
    }
  }

  @Test
  void depthCanBeSet() {
    Document document = Html.parse("<div><div><div><hr>", with(ParseLimits.builder().maxDepth(3)));

    assertThat(document.getBody().getInnerHTML())
        .isEqualTo("<div><div></div><div></div><hr></div>");
  }

  @Test
  void formattingElementsThatMultiplyAreRefused() {
    String markup = "<p>" + numbered(20_000, "<b id=", ">") + "<p>x".repeat(20_000);
    ParseLimits limits = ParseLimits.builder().maxNodes(1_000_000).build();

    assertThatThrownBy(() -> Html.parse(markup, ParseOptions.builder().limits(limits).build()))
        .isInstanceOf(QuotaExceededError.class)
        .hasMessage("parse: the markup makes more than 1000000 nodes (the limit maxNodes)");
  }

  @Test
  void anOrdinaryTableOf25MegabytesIsWithinTheDefaults() {
    String row = "<tr><td>1</td><td>22</td><td>333</td></tr>\n";
    long nodes = Html.parse("<table>" + row).selectXPath("//tbody//node()").size();

    assertThat(nodes * (25 << 20) / row.length()).isLessThan(ParseLimits.DEFAULT.getMaxNodes());
  }

  @Test
  void tooManyAttributesAreRefusedHoweverTheyArrive() {
    assertThatThrownBy(() -> Html.parse("<p" + numbered(300_000, " a", "")))
        .hasMessageContaining("<p> has more than 4096 attributes");
    assertThatThrownBy(() -> Html.parse(numbered(300_000, "<body a", ">")))
        .hasMessageContaining("<body> has more than 4096 attributes");
  }

  @Test
  void firstOfRepeatedAttributesWinsAmongMany() {
    Element p =
        Html.parse("<p" + numbered(40, " a", "=first") + numbered(40, " a", "=second") + ">")
            .querySelector("p");

    assertThat(p.getAttributes()).hasSize(40).extracting(Attr::getValue).containsOnly("first");
  }

  @Test
  void strayTextInALongTableIsGathered() {
    Document document = Html.parse("<table>" + "<tr>stray<td>cell</td></tr>".repeat(200_000));

    assertThat(document.getBody().getFirstChild().getNodeValue())
        .isEqualTo("stray".repeat(200_000));
  }

  @Test
  void refusedFragmentChangesNothing() {
    Element body = Html.parse("<p>kept", with(ParseLimits.builder().maxInputLength(10))).getBody();

    assertThatThrownBy(() -> body.setInnerHTML("x".repeat(11)))
        .hasMessageContaining("maxInputLength");

    assertThat(body.getInnerHTML()).isEqualTo("<p>kept</p>");
  }

  @Test
  void longStreamIsRefused() {
    InputStream stream = new ByteArrayInputStream(new byte[100]);

    assertThatThrownBy(() -> Html.parse(stream, with(ParseLimits.builder().maxInputLength(10))))
        .hasMessageContaining("longer than 10");
  }

  @Test
  void raisedLimitHoldsWhileALateEncodingIsLookedFor() {
    String markup = "<p" + numbered(5_000, " a", "") + "><meta charset=koi8-r>\u00E1";

    Document document =
        Html.parse(
            markup.getBytes(StandardCharsets.ISO_8859_1),
            with(ParseLimits.builder().maxAttributes(5_000)));

    assertThat(document.getBody().getTextContent()).isEqualTo("\u0410");
  }
}
