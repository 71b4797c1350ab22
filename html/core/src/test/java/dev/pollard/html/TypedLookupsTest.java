package dev.pollard.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Document;
import dev.pollard.dom.DocumentFragment;
import dev.pollard.dom.Element;
import dev.pollard.html.elements.HTMLAnchorElement;
import dev.pollard.html.forms.HTMLFormElement;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.window.WaitException;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowOptions;
import org.junit.jupiter.api.Test;

class TypedLookupsTest {
  private final Document document =
      Html.parse(
          "<form id=f class=x><div class=x><a href=/a>One <i hidden>two</i></a></div></form>");

  @Test
  void closestPassesOverMatchesOfAnotherType() {
    Element link = document.querySelector("a");

    assertThat(link.closest(".x", HTMLFormElement.class).getId()).isEqualTo("f");
    assertThat(link.closest("div", HTMLFormElement.class)).isNull();
  }

  @Test
  void createElementGivesTheClassAskedForOrSaysWhichItIs() {
    assertThat(document.createElement("A", HTMLAnchorElement.class).getLocalName()).isEqualTo("a");
    assertThatThrownBy(() -> document.createElement("a", HTMLFormElement.class))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("createElement: <a> is of the class HTMLAnchorElement, not HTMLFormElement");
  }

  @Test
  void fragmentFindsAnIdOnlyOnTheTypeAskedFor() {
    DocumentFragment fragment = Html.parseFragment("<a id=x>One</a>");

    assertThat(fragment.getElementById("x", HTMLAnchorElement.class).getText()).isEqualTo("One");
    assertThat(fragment.getElementById("x", HTMLFormElement.class)).isNull();
  }

  @Test
  void innerTextNeedsNoCast() {
    assertThat(document.querySelector("a").getInnerText()).isEqualTo("One");
  }

  @Test
  void waitForWaitsForAMatchOfTheType() {
    try (Window window = Window.fromHtml("<p class=x>", "https://shop.test/")) {
      Element body = window.getHTMLDocument().getBody();
      window.setTimeout(() -> body.insertAdjacentHTML("beforeend", "<a class=x href=a>"), 500);

      assertThat(window.waitFor(".x", HTMLAnchorElement.class).getHref())
          .isEqualTo("https://shop.test/a");
      assertThatThrownBy(() -> window.waitFor(".x", HTMLFormElement.class))
          .isInstanceOf(WaitException.class)
          .hasMessageContaining("no HTMLFormElement matches \".x\"");
    }
  }

  @Test
  void windowOnXmlHasNoHtmlDocument() {
    ResourceResponse feed = ResourceResponse.of("application/xml", "<feed/>");
    try (Window window = Window.fromResponse(feed, "https://shop.test/", WindowOptions.DEFAULT)) {
      assertThatThrownBy(window::getHTMLDocument)
          .isInstanceOf(IllegalStateException.class)
          .hasMessage("getHTMLDocument: https://shop.test/ is application/xml");
    }
  }
}
