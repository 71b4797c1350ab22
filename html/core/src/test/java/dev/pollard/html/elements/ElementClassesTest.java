package dev.pollard.html.elements;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Document;
import dev.pollard.html.Html;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElementClassesTest {
  @ParameterizedTest
  @CsvSource({
    "a, HTMLAnchorElement",
    "H3, HTMLHeadingElement",
    "xmp, HTMLPreElement",
    "section, HTMLElement",
    "my-widget, HTMLElement",
    "blink, HTMLUnknownElement",
    "font-face, HTMLUnknownElement"
  })
  void theLocalNamePicksTheClass(String name, String className) {
    assertThat(Html.parse("").createElement(name).getClass().getSimpleName()).isEqualTo(className);
  }

  @Test
  void foreignElementsHaveTheirOwnClasses() {
    Document document = Html.parse("<svg><a></a><rect/><stop/></svg><math><mi>x</mi></math>");

    assertThat(document.querySelectorAll("body *"))
        .extracting(element -> element.getClass().getSimpleName())
        .containsExactly(
            "SVGSVGElement",
            "SVGAElement",
            "SVGRectElement",
            "SVGStopElement",
            "MathMLElement",
            "MathMLElement");
  }

  @Test
  void onlyAnInnerSvgElementHasAnOwner() {
    Document document =
        Html.parse("<svg id=outer><g><svg id=inner></svg></g><foreignObject><svg id=new>");

    assertThat(document.getElementById("inner", SVGElement.class).getOwnerSVGElement().getId())
        .isEqualTo("outer");
    assertThat(document.getElementById("outer", SVGElement.class).getOwnerSVGElement()).isNull();
    assertThat(document.getElementById("new", SVGElement.class).getOwnerSVGElement()).isNull();
  }

  @Test
  void inheritedAccessorsCanBeCalledByReflectionThroughThePublicClass()
      throws NoSuchMethodException {
    assertThat(HTMLAnchorElement.class.getMethod("getHref").getDeclaringClass()).isPublic();
  }
}
