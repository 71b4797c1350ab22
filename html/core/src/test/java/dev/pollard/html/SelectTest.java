package dev.pollard.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Elements;
import dev.pollard.dom.ParentNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectTest {
  private final Document page =
      Html.parse(
          """
          <!DOCTYPE html><base href="https://shop.test/a/">
          <ul id=list><li id=a data-n=1>Green <b>Tea</b><li id=b>It's (very)&nbsp;hot
          <li id=c><a id=d href=/x width=100>12 cups</a><ul><li id=e>ÉCLAIR</ul></ul>
          <img id=f src=p.JPG><fb:like id=g></fb:like><script id=h>tea()</script>""");

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          li:contains(green tea)           => a
          li:contains('Green Tea')         => a
          li:containsOwn(tea)              => ``
          li:contains(it's (very) hot)     => b
          li:contains(\\(very)             => b
          li:containsOwn(éclair)           => e
          li:contains(cups éclair) > a     => d
          li:not(:contains(e)):has(a)      => c
          :containsData(TEA\\()[id=h]      => h
          li:matches(^\\d+ cups)           => c
          li:matchesOwn((?i)^green$)       => a
          ul > li:eq(1)                    => b
          ul > li:lt(2)                    => a b e
          li:gt(0)                         => b c
          a[href=/x][width=100]            => d
          img[src~=(?i)\\.(png|jpe?g)]     => f
          [^data-]                         => a
          li[id!=a]                        => b c e
          fb|like                          => g
          [href="/x"], [title=":eq(0)"]    => d
          """)
  void takesJsoupsSyntax(String selector, String ids) {
    assertThat(String.join(" ", page.select(selector).eachAttr("id"))).isEqualTo(ids);
  }

  @Test
  void leadingCombinatorStartsFromAnyNode() {
    assertThat(page.selectFirst("ul").select("> li:gt(0), > li > a").eachAttr("id"))
        .containsExactly("b", "c", "d");
    assertThat(page.select("> html")).hasSize(1);
    assertThat(Html.parseFragment("<p>1<b><i>2</i></b></p><i>3</i>").select("> i").text())
        .isEqualTo("3");
  }

  @Test
  void querySelectorStaysStandardAndPointsToSelect() {
    page.select("li:eq(0)");
    assertThatThrownBy(() -> page.querySelector("li:eq(0)"))
        .hasMessageEndingWith("at column 4; this is jsoup's syntax, which select() takes in Java");
    assertThatThrownBy(() -> page.querySelector("li:nope")).hasMessageEndingWith("at column 4");
  }

  @Test
  void errorsKeepTheirColumns() {
    assertThatThrownBy(() -> page.select("li:contains(it's) :nope"))
        .hasMessageEndingWith("the unknown pseudo-class \"nope\" at column 20");
    assertThatThrownBy(() -> page.select("li:matches([)"))
        .hasMessageContaining("regular expression");
    assertThatThrownBy(() -> page.select("li:eq(-1)")).hasMessageContaining("an index from 0");
    assertThatThrownBy(() -> page.select("li:contains(a")).hasMessageContaining("ends inside");
  }

  @Test
  void listReadsAllItsElements() {
    Elements items = page.select("ul#list > li");
    assertThat(items.eachText()).containsExactly("Green Tea", "It's (very) hot", "12 cups ÉCLAIR");
    assertThat(items.attr("data-n")).isEqualTo("1");
    assertThat(items.attr("missing")).isNull();
    assertThat(items.select("a").eachAbsUrl("href")).containsExactly("https://shop.test/x");
    assertThat(items.filter(":has(b)").html()).isEqualTo("Green <b>Tea</b>");
    assertThat(items.not("[data-n]").first().getId()).isEqualTo("b");
    assertThat(page.select("video").last()).isNull();
  }

  @Test
  void listEditsAllItsElements() {
    Element body = Html.parse("<b id=x>1<b>2</b></b><font>3<i>4</i></font><hr>").getBody();
    body.select("b").rename("strong").addClass("new").removeAttr("id");
    body.select("font").unwrap();
    body.select("i").text("<").wrap("<p><span><br></span></p>");
    body.select("hr").remove();
    assertThat(body.getInnerHTML())
        .isEqualTo(
            "<strong class=\"new\">1<strong class=\"new\">2</strong></strong>3"
                + "<p><span><br><i>&lt;</i></span></p>");
  }

  @Test
  void refusedEditChangesNothing() {
    String before = Html.serialize(page);
    assertThatThrownBy(() -> page.select("li, html").unwrap()).hasMessageContaining("<html>");
    assertThatThrownBy(() -> page.select("li").wrap("div")).hasMessageContaining("one element");
    assertThatThrownBy(() -> page.select("li").rename("a b")).hasMessageStartingWith("rename:");
    assertThatThrownBy(() -> page.selectFirst("b").wrap(page.getBody()))
        .hasMessage("wrap: <body> already holds <b>");
    assertThat(Html.serialize(page)).isEqualTo(before);
  }

  @Test
  void insertingMethodsTakeLists() {
    Element body = Html.parse("<p>1<b>2</b></p><div></div><form><input></form>").getBody();
    body.selectFirst("div").append(body.selectFirst("p").getChildNodes(), List.of("3"));
    body.prepend(body.selectFirst("form"), body.select("b"));
    assertThat(body.getInnerHTML()).isEqualTo("<form><input></form><b>2</b><p></p><div>13</div>");
  }

  @Test
  void textIsRightInAFragmentAndInAClone() {
    String markup = "<p>One</p><p>Two <i hidden>and</i></p><script>evil()</script>";
    Element body = Html.parse(markup).getBody();
    for (ParentNode node : List.of(Html.parseFragment(markup), body, body.cloneNode(true))) {
      assertThat(node.text()).isEqualTo("One Two and");
      assertThat(Html.plainText(node)).isEqualTo("One\n\nTwo");
    }
    assertThat(Html.parse("a<br>b<i>c</i>d").getBody().ownText()).isEqualTo("a bd");
  }

  @Test
  void unwrappingAnElementWithNoParentKeepsItsChildren() {
    Element item = page.select("#a").remove().unwrap().get(0);
    assertThat(item.text()).isEqualTo("Green Tea");
  }
}
