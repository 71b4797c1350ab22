package dev.pollard.html.css;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.ShadowRootInit;
import dev.pollard.dom.ShadowRootMode;
import dev.pollard.html.Html;
import dev.pollard.html.elements.HTMLLIElement;
import java.util.List;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectorMatchingTest {
  private static final String PAGE =
      """
      <!doctype html><html lang=de-Latn-CH><body id=body>
      <ul id=list><li id=a class="k x"><a id=link href=/x.PDF type=Text/Plain>a</a><li id=b lang=en>
      <li id=c class=k><b id=bold></b><li id=d class=K></ul>
      <p id=1.5 title="one two"></p><svg id=svg viewBox="0 0 1 1"><clipPath id=clip /><a id=use xlink:href=u /></svg>
      """;

  private static String ids(Iterable<? extends Element> elements) {
    StringJoiner ids = new StringJoiner(" ");
    elements.forEach(element -> ids.add(element.getId()));
    return ids.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      LI.k => a c
      `#\\31\\.5` => 1.5
      clipPath => clip
      clippath, [viewbox] => ``
      [viewBox], [TITLE~=two] => 1.5 svg
      [href] => link
      [*|href] => link use
      [href$=".pdf" i] => link
      [href$=".pdf"], [href^=""], [title~="one two"] => ``
      [type="text/plain"] => link
      [lang|=en] => b
      ul > li + li ~ li => c d
      body li :any-link => link
      li:nth-last-child(-n+2) => c d
      li:nth-child(2 of .k) => c
      li > :only-child:empty => bold
      li:not(.k, :last-child) => b
      :is(ul, :bogus) > :where(#b) => b
      li:has(+ li > b) => b
      :has(> li a), li:has(~ .k) => list a b
      li:lang("*-CH") => a c d
      li::before, li:hover => ``
      """)
  void matchesWhatBrowsersMatch(String selector, String expected) {
    assertThat(ids(Html.parse(PAGE).querySelectorAll(selector))).isEqualTo(expected);
  }

  @Test
  void quirksModeIgnoresTheCaseOfClassesAndIds() {
    assertThat(ids(Html.parse("<p id=A class=B>").querySelectorAll("#a.b"))).isEqualTo("A");
  }

  @Test
  void scopeIsTheElementAskedButAncestorsStillCount() {
    Element list = Html.parse(PAGE).querySelector("ul");
    assertThat(ids(list.querySelectorAll("body :scope > .k"))).isEqualTo("a c");
    assertThat(list.querySelector("b").closest("li:has(> :scope)").getId()).isEqualTo("c");
  }

  @Test
  void hostIsSeenFromItsShadowTreeOnlyThroughHost() {
    Element host = Html.parse("<div class=dark>").querySelector("div");
    ShadowRoot root = host.attachShadow(ShadowRootInit.builder().mode(ShadowRootMode.OPEN).build());
    root.setInnerHTML("<p id=p>");
    assertThat(ids(root.querySelectorAll(":host(.dark) > p"))).isEqualTo("p");
    assertThat(root.querySelectorAll("div p, .dark p, body :host p")).isEmpty();
  }

  @Test
  void idIndexGivesTheSameAnswersAsAScan() {
    Document document =
        Html.parse("<!doctype html><div id=a><i id=b></i></div><u id=c></u><u id=c></u>");
    for (int i = 0; i < 3; i++) {
      assertThat(ids(document.querySelectorAll("#a"))).isEqualTo("a");
      assertThat(ids(document.querySelectorAll("#a > i"))).isEqualTo("b");
      assertThat(ids(document.querySelectorAll("#a ~ u"))).isEqualTo("c c");
      assertThat(ids(document.querySelectorAll("#c"))).isEqualTo("c c");
      assertThat(document.querySelectorAll("p#a, #none")).isEmpty();
    }
  }

  @Test
  void repeatedSearchesSeeEveryChange() {
    Document document = Html.parse(PAGE);
    for (String expected : List.of("a c", "c", "")) {
      for (int i = 0; i < 3; i++) {
        assertThat(ids(document.querySelectorAll(".k"))).isEqualTo(expected);
      }
      document.querySelectorAll(".k").stream().limit(1).forEach(Element::remove);
    }
  }

  @Test
  void typedLookupSkipsOtherTypes() {
    assertThat(Html.parse(PAGE).querySelector("[id]", HTMLLIElement.class).getId()).isEqualTo("a");
  }

  @Test
  void errorNamesTheMethod() {
    assertThatThrownBy(() -> Html.parse(PAGE).querySelector("li:nth-child(2n+"))
        .hasToString(
            "SyntaxError: querySelector: \"li:nth-child(2n+\" ends inside :nth-child( at column 17");
  }
}
