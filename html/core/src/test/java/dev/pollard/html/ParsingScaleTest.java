package dev.pollard.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Document;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.window.Window;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each of these takes about a minute or more if parsing is quadratic. */
class ParsingScaleTest {
  private static final int SIZE = 100_000;

  private static String many(String markup) {
    return IntStream.range(0, SIZE)
        .mapToObj(i -> markup.replace("#", Integer.toString(i)))
        .collect(Collectors.joining());
  }

  @Test
  void formsThatShareTheIdThatControlsAskFor() {
    Document page =
        Html.parse(
            many("<p></p>") + many("<form id=f></form><input form=f type=radio name=r checked>"));

    assertThat(page.querySelectorAll(":checked"))
        .containsExactly(page.querySelector("input:last-child"));
  }

  @Test
  void selectedContentsAfterManyOptions() {
    Document page =
        Html.parse(
            "<select>"
                + many("<option></option>")
                + many("<selectedcontent></selectedcontent><option selected>#</option>"));

    assertThat(page.querySelector("selectedcontent").getTextContent()).isEqualTo("99999");
  }

  @Test
  void basesBetweenImages() {
    String markup = many("<base target=a>") + many("<base href=/#/><img src=a>");
    try (Window window = Window.fromHtml(markup, "https://shop.test/")) {
      assertThat(window.getDocument().getBaseURI()).isEqualTo("https://shop.test/0/");
    }
  }

  @Test
  void slotsOfAHostWithManyChildren() {
    ParseOptions options = ParseOptions.builder().declarativeShadowRoots(true).build();
    Document page =
        Html.parse(
            "<div>"
                + many("<p slot=s#></p>")
                + "<template shadowrootmode=open><slot>"
                + many("<i></i>")
                + "</slot><table>"
                + many("<slot name=s#></slot>"),
            options);

    assertThat(page.querySelector("p:last-child").getAssignedSlot().getAttribute("name"))
        .isEqualTo("s99999");
  }

  @Test
  void optionsInABlockThatAMisnestedEndTagMoves() {
    Document page =
        Html.parse("<select>" + many("<hr>") + "<b><div>" + many("<option>#</option>") + "</b>");

    assertThat(page.querySelector("div > b > :checked").getTextContent()).isEqualTo("0");
  }

  @Test
  void formsInABlockThatAMisnestedEndTagMoves() {
    Document page =
        Html.parse("<b><div>" + many("<form id=f></form>") + many("<input form=f>") + "</b>");

    assertThat(page.querySelector("div > b > input", HTMLInputElement.class).getForm())
        .isSameAs(page.querySelector("form"));
  }
}
