package dev.pollard.html.internal.focus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Element;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.ShadowRootInit;
import dev.pollard.dom.ShadowRootMode;
import dev.pollard.events.AddEventListenerOptions;
import dev.pollard.events.FocusEvent;
import dev.pollard.html.HTMLDocument;
import dev.pollard.html.Html;
import dev.pollard.html.elements.HTMLElement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FocusTest {
  private HTMLDocument document;

  private void parse(String markup) {
    document = (HTMLDocument) Html.parse(markup);
  }

  private HTMLElement element(String id) {
    return document.getElementById(id, HTMLElement.class);
  }

  @Test
  void eventsComeInABrowsersOrder() {
    parse("<body id=body><a id=a href=x></a><p id=b tabindex=-1>");
    element("a").focus();
    List<String> log = new ArrayList<>();
    for (String type : List.of("blur", "focusout", "focus", "focusin")) {
      document.addEventListener(
          type,
          event -> {
            Element related = (Element) ((FocusEvent) event).getRelatedTarget();
            log.add(
                type
                    + " related="
                    + related.getId()
                    + " active="
                    + document.getActiveElement().getId());
          },
          AddEventListenerOptions.builder().capture(true).build());
    }

    element("b").focus();

    assertThat(log)
        .containsExactly(
            "blur related=b active=body",
            "focusout related=b active=body",
            "focus related=a active=b",
            "focusin related=a active=b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <a id=x href>                                     | true
          <a id=x>                                          | false
          <p id=x tabindex=none>                            | false
          <p id=x contenteditable>                          | true
          <p contenteditable><b id=x contenteditable>       | false
          <input id=x type=HIDDEN>                          | false
          <fieldset disabled><input id=x>                   | false
          <div inert><button id=x>                          | false
          <div style='display: none'><button id=x>          | false
          <button id=x style='visibility: hidden'>          | false
          <details><summary id=x>                           | true
          <details><summary></summary><button id=x>         | false
          """)
  void onlyWhatAUserCanReachTakesTheFocus(String markup, boolean focusable) {
    parse(markup);

    element("x").focus();

    assertThat(document.getActiveElement()).isSameAs(focusable ? element("x") : document.getBody());
  }

  @Test
  void aBlurListenerThatMovesTheFocusHasTheLastWord() {
    parse("<a id=a href></a><a id=b href></a><a id=c href></a>");
    element("a").focus();
    element("a").addEventListener("blur", event -> element("c").focus());

    element("b").focus();

    assertThat(document.getActiveElement().getId()).isEqualTo("c");
  }

  @Test
  void removalLeavesTheFocusOnTheBody() {
    parse("<div id=parent><a id=a href></a></div>");
    element("a").focus();

    element("parent").remove();

    assertThat(document.getActiveElement()).isSameAs(document.getBody());
  }

  @Test
  void aHostDelegatesAndStandsInForWhatIsInside() {
    parse("<main id=main><div id=host></div></main>");
    ShadowRoot shadow =
        element("host")
            .attachShadow(
                ShadowRootInit.builder().mode(ShadowRootMode.OPEN).delegatesFocus(true).build());
    shadow.setInnerHTML("<p></p><a id=inner href></a>");

    element("host").focus();

    assertThat(document.getActiveElement(shadow).getId()).isEqualTo("inner");
    assertThat(document.getActiveElement().getId()).isEqualTo("host");
    assertThat(document.querySelectorAll("body :focus-within"))
        .extracting(Element::getId)
        .containsExactly("main", "host");
  }
}
