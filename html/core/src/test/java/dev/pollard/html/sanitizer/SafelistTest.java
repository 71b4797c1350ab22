package dev.pollard.html.sanitizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Element;
import dev.pollard.html.Html;
import dev.pollard.html.RandomMarkup;
import dev.pollard.html.elements.HTMLElement;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SafelistTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          <b onclick=go()>a</b><script>go()</script>  => <b>a</b>
          <font>a</font><style>b</style><!--c-->      => a
          <a href=/x rel=me target=_top>a</a>         => <a href="/x" rel="nofollow">a</a>
          <a href=' Java&#10;Script:go()'>a</a>       => <a rel="nofollow">a</a>
          <a href=data:text/html,x title='"<'>a</a>   => <a title="&quot;&lt;" rel="nofollow">a</a>
          <svg><a href=/x>a</a></svg>b                => b
          <p>a<button><p>b</p></button>               => <p>a</p><p>b</p><p></p>
          """)
  void basicKeepsFormattingAndLinks(String markup, String cleaned) {
    assertThat(Html.clean(markup)).isEqualTo(cleaned);
  }

  @Test
  void textKeepsWordsApartAndEscaped() {
    assertThat(Html.clean("<h1>One</h1><p>T<b>w</b>o<br>1 &lt; 2</p>", Safelist.TEXT))
        .isEqualTo("One\nTwo\n1 &lt; 2");
  }

  @Test
  void richKeepsImagesAndTables() {
    String markup =
        "<table><tbody><tr><td colspan=\"2\"><img src=\"a.png\"></td></tr></tbody></table>";
    assertThat(Safelist.RICH.cleanAndReport(markup).isClean()).isTrue();
    assertThat(Safelist.RICH.clean(markup)).isEqualTo(markup);
  }

  @Test
  void schemesCanBeSetForAllOrForOneAttribute() {
    Safelist list =
        Safelist.RICH.toBuilder()
            .urlSchemes("https")
            .urlSchemesOf("img", "src", "data")
            .relativeUrls(false)
            .removeAttributes("a", "rel")
            .build();
    assertThat(
            list.clean(
                "<img src=data:,x><a href=data:,x></a><a href=http://a.test></a><a href=/></a>"))
        .isEqualTo("<img src=\"data:,x\"><a></a><a></a><a></a>");
  }

  @Test
  void everyUrlOfASourceSetIsCheckedAndResolved() {
    Safelist list = Safelist.RICH.toBuilder().baseUrl("https://a.test/").build();
    assertThat(list.clean("<img srcset='a,b.png 1x,c.png, d.png 2x'><img srcset='a.png, ftp://b'>"))
        .isEqualTo(
            "<img srcset=\"https://a.test/a,b.png 1x,https://a.test/c.png, https://a.test/d.png"
                + " 2x\"><img>");
  }

  @Test
  void anAttributeOfAllElementsCanBeTakenFromOne() {
    Safelist list = Safelist.RICH.toBuilder().removeAttributes("B", "title").build();
    assertThat(list.clean("<b title=x></b><i title=x></i>"))
        .isEqualTo("<b></b><i title=\"x\"></i>");
  }

  @Test
  void reportTellsWhatWent() {
    CleanReport report = Safelist.BASIC.cleanAndReport("<b id=x><script>a</script><!--b--></b>");
    assertThat(report.getRemovals()).hasToString("[id on <b>, <script>, #comment]");
    assertThat(report.getRemovals().get(0).getValue()).isEqualTo("x");
  }

  @Test
  void whatRunsScriptCannotBeAllowed() {
    Safelist.Builder builder = Safelist.builder();
    assertThatThrownBy(() -> builder.allowElements("SCRIPT")).hasMessageContaining("<script>");
    assertThatThrownBy(() -> builder.allowAttributes("*", "onload")).hasMessageContaining("onload");
    assertThatThrownBy(() -> builder.urlSchemes("javascript")).hasMessageContaining("javascript");
    assertThatThrownBy(() -> builder.forceAttribute("a", "x=y", "")).hasMessageContaining("name");
  }

  @Test
  void cleanedMarkupHoldsNothingElseAndStaysAsItIs() {
    Random random = new Random(5);
    List<String> names =
        List.of(
            ("a b i p div li ul dl dd dt h1 h2 pre br img table tbody tr td caption col colgroup"
                    + " ruby rt form button select option textarea nobr marquee iframe x-y")
                .split(" "));
    for (int round = 0; round < 4000; round++) {
      String[] allowed =
          names.stream().filter(name -> random.nextInt(4) > 0).toArray(String[]::new);
      Safelist list =
          Safelist.builder()
              .allowElements(allowed)
              .allowAttributes("*", "href", "src", "srcset", "title")
              .forceAttribute("*", "rel", "nofollow")
              .build();
      String markup = RandomMarkup.of(random, 30);
      String cleaned = list.clean(markup);
      assertThat(list.clean(cleaned)).as(markup).isEqualTo(cleaned);
      Element body = Html.parse("<!DOCTYPE html><body>" + cleaned).getBody();
      for (Element element : body.select("*")) {
        assertThat(element).isInstanceOf(HTMLElement.class);
        if (!List.of("tbody", "tr", "colgroup").contains(element.getLocalName())) {
          assertThat(allowed).as(markup).contains(element.getLocalName());
        }
        assertThat(element.getAttributeNames()).isSubsetOf("href", "title", "rel");
        assertThat(element.getAttribute("href")).isIn(null, "/a?b=1&c=2", "https://x.test/");
        assertThat(element.getAttribute("rel")).isEqualTo("nofollow");
      }
      assertThat(body.selectXPath("//comment()")).isEmpty();
    }
  }

  @Test
  void resolvingASrcsetCannotTurnASizeIntoAUrl() {
    Safelist secure =
        Safelist.RICH.toBuilder().urlSchemes("https").baseUrl("https://a.test/").build();
    // Resolving drops the control character, which would leave a comma that ends the candidate.
    assertThat(secure.clean("<img srcset='a,\u0001 http://b.test/b'>")).isEqualTo("<img>");
    assertThat(secure.clean("<img srcset='a,b 2x'>"))
        .isEqualTo("<img srcset=\"https://a.test/a,b 2x\">");
  }

  @Test
  void cellsGoWithTheirTableAndKeepTheirWordsApart() {
    CleanReport report =
        Safelist.RICH.toBuilder()
            .removeElements("table")
            .build()
            .cleanAndReport("<table><td>One<td>Two</table>");
    assertThat(report.getHtml()).isEqualTo("One\nTwo");
    assertThat(report.getRemovals()).hasToString("[<table>, <tbody>, <tr>, <td>, <td>]");
  }

  @Test
  void removingAnAttributeFromOneElementLeavesTheOthersAlone() {
    Safelist list =
        Safelist.builder()
            .allowElements("b")
            .allowAttributes("*", "title")
            .forceAttribute("*", "dir", "auto")
            .removeAttributes("b", "title", "dir")
            .allowElements("i")
            .build();
    String markup = "<b title=a></b><i title=a></i>";
    assertThat(list.clean(markup)).isEqualTo("<b></b><i title=\"a\" dir=\"auto\"></i>");
    assertThat(list.toBuilder().allowAttributes("*", "title").build().clean(markup))
        .startsWith("<b title=\"a\"></b>");
  }

  @Test
  void aByteOrderMarkIsOrdinaryText() {
    assertThat(Html.clean("<x>\uFEFFa")).isEqualTo("\uFEFFa");
    assertThat(Html.clean("\uFEFFa")).isEqualTo("\uFEFFa");
  }
}
