package dev.pollard.html.elements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Element;
import dev.pollard.html.Html;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReflectionTest {
  private static <T extends Element> T parse(String markup, Class<T> type) {
    return Html.parse("<base href='https://example.test/dir/'>" + markup)
        .getElementsByType(type)
        .item(0);
  }

  @ParameterizedTest
  @CsvSource({
    "src='a b.png', https://example.test/dir/a%20b.png", "src='', https://example.test/dir/",
    "src='https://[', https://[", "alt=x, ''"
  })
  void urlsResolveOrStayAsWritten(String attribute, String expected) {
    assertThat(parse("<img " + attribute + ">", HTMLImageElement.class).getSrc())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "alt=x,",
    "crossorigin, anonymous",
    "crossorigin=USE-Credentials, use-credentials",
    "crossorigin=uſe-credentials, anonymous"
  })
  void enumerationsHaveMissingAndInvalidDefaults(String attribute, String expected) {
    assertThat(parse("<img " + attribute + ">", HTMLImageElement.class).getCrossOrigin())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"3px, 3", "0, 1", "-2, 1", "x, 1", "99999999999, 1000"})
  void spansAreClamped(String value, int expected) {
    assertThat(parse("<table><td colspan=" + value + ">", HTMLTableCellElement.class).getColSpan())
        .isEqualTo(expected);
  }

  @Test
  void anUnsignedNumberOutOfRangeSetsTheDefault() {
    HTMLCanvasElement canvas = parse("<canvas width=7>", HTMLCanvasElement.class);

    canvas.setWidth(-1);

    assertThat(canvas.getAttribute("width")).isEqualTo("300");
  }

  @Test
  void relListIsOneLiveViewThatKnowsItsTokens() {
    HTMLAnchorElement link = parse("<a rel=next>", HTMLAnchorElement.class);

    link.getRelList().add("noopener");

    assertThat(link.getRel()).isEqualTo("next noopener");
    assertThat(link.getRelList()).isSameAs(link.getRelList());
    assertThat(link.getRelList().supports("NoOpener")).isTrue();
    assertThat(link.getRelList().supports("next")).isFalse();
  }

  @Test
  void nullRemovesAnAriaAttribute() {
    HTMLDivElement div = parse("<div role=tab aria-selected=true>", HTMLDivElement.class);

    div.setAriaSelected(null);
    div.setAriaLabel("One");

    assertThat(div.getOuterHTML()).isEqualTo("<div role=\"tab\" aria-label=\"One\"></div>");
  }

  @Test
  void elementsThatWereSetHoldUntilTheAttributeChanges() {
    HTMLDivElement div =
        parse("<div aria-owns='b missing a'><p id=a><p id=b><p>", HTMLDivElement.class);
    List<Element> children = div.getChildren().toList();
    assertThat(div.getAriaOwnsElements()).containsExactly(children.get(1), children.get(0));

    div.setAriaOwnsElements(List.of(children.get(2)));
    assertThat(div.getAttribute("aria-owns")).isEmpty();
    assertThat(div.getAriaOwnsElements()).containsExactly(children.get(2));

    children.get(2).remove();
    assertThat(div.getAriaOwnsElements()).isEmpty();

    div.setAttribute("aria-owns", "a");
    assertThat(div.getAriaOwnsElements()).containsExactly(children.get(0));
  }

  @Test
  void linkPartsReadAndRewriteTheUrl() {
    HTMLAnchorElement link = parse("<a href='page?q=1#top'>", HTMLAnchorElement.class);

    link.setHost("other.test:8080");
    link.setHash("");

    assertThat(link.getAttribute("href")).isEqualTo("https://other.test:8080/dir/page?q=1");
    assertThat(List.of(link.getOrigin(), link.getPathname(), link.getSearch()))
        .containsExactly("https://other.test:8080", "/dir/page", "?q=1");
  }

  @Test
  void aLinkWithoutAUrlHasEmptyParts() {
    HTMLAnchorElement link = parse("<a>", HTMLAnchorElement.class);

    link.setPathname("/x");

    assertThat(List.of(link.getProtocol(), link.getPathname(), link.getHref()))
        .containsExactly(":", "", "");
  }

  @Test
  void translateAndEditabilityComeFromTheNearestValidAttribute() {
    HTMLSpanElement span =
        parse(
            "<div translate=NO contenteditable><p translate=maybe contenteditable=x><span>",
            HTMLSpanElement.class);

    assertThat(span.getTranslate()).isFalse();
    assertThat(span.isContentEditable()).isTrue();
    assertThat(span.getContentEditable()).isEqualTo("inherit");
    assertThatThrownBy(() -> span.setContentEditable("yes"))
        .hasToString(
            "SyntaxError: contentEditable: \"yes\" is not true, false, plaintext-only or inherit");
  }
}
