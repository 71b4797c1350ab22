package dev.pollard.html.css;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.ShadowRootInit;
import dev.pollard.dom.ShadowRootMode;
import dev.pollard.html.Html;
import dev.pollard.html.forms.HTMLInputElement;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComputedStyleTest {
  private static String value(Element element, String property) {
    return Styles.computed(element).getPropertyValue(property);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      `` => display => block
      `` => margin => 16px 0px
      .b {order: 1} p {order: 2} => order => 1
      p {order: 1} p {order: 2} => order => 2
      p {z-index: 1} => z-index => 9
      p {z-index: 1 !important} => z-index => 1
      div {color: red; order: 1} => color => rgb(255, 0, 0)
      div {color: red; order: 1} => order => 0
      div {order: 1} p {order: inherit} => order => 1
      p {display: flex} .b {display: revert} => display => block
      p {all: unset} => display => inline
      div {font-size: 20px} p {font-size: 150%; padding: 1em calc(1rem + 10vw)} => padding => 30px 118.4px
      p {font: bold 10px/1.5 serif} => line-height => 15px
      div {font-weight: bold} p {font-weight: bolder} => font-weight => 900
      p {font-family: monospace} => font-size => 13px
      div {font-size: 20px} p {font-family: monospace} => font-size => 20px
      p {color: blue; border: thin solid} => border => 1px solid rgb(0, 0, 255)
      p {border-width: 5px} => border-top-width => 0px
      div {display: flex} p {display: inline} => display => block
      p {direction: rtl; margin-inline-start: 3px} => margin-right => 3px
      div {--a: 1px; --b: var(--a) 2px} p {--a: 5px; margin: var(--b)} => margin => 1px 2px
      p {--a: var(--b); --b: var(--a); order: var(--a, 3)} => order => 3
      div {color: red} p {--a: 1px; color: blue; color: var(--a)} => color => rgb(255, 0, 0)
      @property --a {syntax: '*'; inherits: false; initial-value: 4} div {--a: 1} => --a => 4
      @media (max-width: 500px) {p {order: 1}} => order => 0
      @supports (display: grid) and (not (a: b)) {p {order: 1}} => order => 1
      @layer x, y; @layer y {p {order: 1}} @layer x {.b {order: 2}} => order => 1
      p {order: 1} @layer x {.b {order: 2}} => order => 1
      p {order: 1 !important} @layer x {p {order: 2 !important}} => order => 2
      @layer x {p {order: 2}} p {order: revert-layer} => order => 2
      div {> p {order: 1; @media screen {order: 2}}} => order => 2
      p {div & {order: 1} order: 2} => order => 1
      p, :bogus {order: 1} => order => 0
      """)
  void followsTheCascade(String css, String property, String expected) {
    Document document =
        Html.parse("<!doctype html><style>" + css + "</style><div><p class=b style='z-index: 9'>");
    assertThat(value(document.querySelector("p"), property)).isEqualTo(expected);
  }

  @Test
  void isLiveUnderChangesToTreeStateAndSheets() {
    Document document = Html.parse("<style>:checked {order: 1}</style><input type=checkbox>");
    HTMLInputElement box = document.querySelector("input", HTMLInputElement.class);
    CSSStyleDeclaration style = Styles.computed(box);
    assertThat(style.getPropertyValue("order")).isEqualTo("0");
    box.setChecked(true);
    assertThat(style.getPropertyValue("order")).isEqualTo("1");
    box.insertAdjacentHTML("afterend", "<style>:checked {order: 2}</style>");
    assertThat(style.getPropertyValue("order")).isEqualTo("2");
    box.getNextElementSibling().remove();
    assertThat(style.getPropertyValue("order")).isEqualTo("1");
    box.remove();
    assertThat(style.getPropertyValue("order")).isEmpty();
  }

  @Test
  void shadowTreesKeepTheirRulesToThemselves() {
    Document document =
        Html.parse(
            "<style>b {order: 1} div {top: 1px} ::part(x) {left: 1px}</style><div><i></i></div>");
    Element host = document.querySelector("div");
    ShadowRoot root =
        host.attachShadow(ShadowRootInit.builder().mode(ShadowRootMode.CLOSED).build());
    root.setInnerHTML("<b part=x><slot></slot></b>");
    CSSStyleSheet sheet = new CSSStyleSheet();
    sheet.replaceSync(
        ":host {top: 2px; right: 2px} b {left: 2px; color: red} ::slotted(i) {order: 3} i {top: 3px}");
    Styles.adoptSheets(root, List.of(sheet));

    assertThat(value(host, "inset")).isEqualTo("1px 2px auto auto");
    assertThat(value(root.querySelector("b"), "order")).isEqualTo("0");
    assertThat(value(root.querySelector("b"), "left")).isEqualTo("1px");
    Element slotted = document.querySelector("i");
    assertThat(Stream.of("order", "top", "color").map(name -> value(slotted, name)))
        .containsExactly("3", "auto", "rgb(255, 0, 0)");
  }

  @Test
  void pseudoElementsHaveStylesOfTheirOwn() {
    Element p = Html.parse("<style>p::before {content: 'x'}</style><p>").querySelector("p");
    assertThat(Styles.computed(p, ":before").getPropertyValue("content")).isEqualTo("\"x\"");
    assertThat(Styles.computed(p, "::after").getPropertyValue("content")).isEqualTo("none");
    assertThat(Styles.computed(p, "::bogus").getLength()).isZero();
  }

  @Test
  void everyPropertyHasAValueAndNoneCanBeSet() {
    CSSStyleDeclaration style = Styles.computed(Html.parse("<p>").querySelector("p"));
    assertThat(style.stream().filter(name -> style.getPropertyValue(name).isEmpty())).isEmpty();
    assertThatThrownBy(() -> style.setProperty("top", "0"))
        .hasToString("NoModificationAllowedError: setProperty: a computed style is read-only");
  }

  @Test
  void endlessChainOfVariablesIsInvalid() {
    String chain =
        IntStream.range(0, 2_000)
            .mapToObj(
                i -> "--v" + i + ":" + "f(".repeat(30) + "var(--v" + (i + 1) + ")" + ")".repeat(30))
            .collect(Collectors.joining(";"));
    Element p =
        Html.parse("<p style='--v2000: 1;" + chain + "; order: var(--v0, 7)'>").querySelector("p");
    assertThat(value(p, "order")).isEqualTo("7");
  }

  @Test
  void inheritsDownADeepChain() {
    Document document =
        Html.parse(
            "<style>body {--a: red} i {color: var(--a); display: contents; font-size: 1em} b {font-size: 2em}</style>");
    Node last = document.getBody();
    for (int i = 0; i < 20_000; i++) {
      last = last.appendChild(document.createElement("i"));
    }
    Element leaf = (Element) last.appendChild(document.createElement("b"));
    assertThat(Stream.of("color", "display", "font-size").map(name -> value(leaf, name)))
        .containsExactly("rgb(255, 0, 0)", "inline", "32px");
  }

  @Test
  void beforeAndAfterNeedNoColon() {
    Element p = Html.parse("<style>p::after { content: 'x' }</style><p>").querySelector("p");
    assertThat(Styles.computed(p, "after").getPropertyValue("content")).isEqualTo("\"x\"");
  }

  @Test
  void endlessChainOfInheritedVariablesIsInvalid() {
    Document document = Html.parse("<body style='--v0: 1px'>");
    Element last = document.getBody();
    for (int i = 1; i <= 1500; i++) {
      Element child = document.createElement("div");
      child.setAttribute("style", "--v" + i + ": var(--v" + (i - 1) + ")");
      last.append(child);
      last = child;
    }
    assertThat(value(last, "--v1500")).isEmpty();
    assertThat(value(last, "--v200")).isEqualTo("1px");
  }

  @ParameterizedTest
  @CsvSource({"zoom, 2", "columns, 2", "column-width, 9em", "field-sizing, content"})
  void propertyThatLayoutIgnoresIsNotSupported(String property, String value) {
    assertThat(CSS.supports(property, value)).isFalse();
    assertThat(CSS.supports(property + ": " + value)).isFalse();
  }

  @Test
  void pageTakesItsFallbackForSubgrid() {
    Element p =
        Html.parse(
                "<style>p { order: 1 } @supports (grid-template-rows: subgrid) { p { order: 2 } }</style><p>")
            .querySelector("p");
    assertThat(value(p, "order")).isEqualTo("1");
  }
}
