package dev.pollard.html.custom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Document;
import dev.pollard.html.HTMLDocument;
import dev.pollard.html.Html;
import dev.pollard.html.elements.HTMLElement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CustomElementRegistryTest {
  private final List<String> log = new ArrayList<>();
  private final HTMLDocument document = Html.parse("<x-tag id=a n=1></x-tag><p is=x-p></p>");

  private CustomElement logging(HTMLElement element) {
    log.add("new " + element.getLocalName());
    return new CustomElement() {
      @Override
      public void connectedCallback() {
        log.add("connected");
      }

      @Override
      public void disconnectedCallback() {
        log.add("disconnected");
      }

      @Override
      public void adoptedCallback(Document oldDocument, Document newDocument) {
        log.add("adopted");
      }

      @Override
      public void attributeChangedCallback(String name, String oldValue, String newValue) {
        log.add(name + " " + oldValue + ">" + newValue);
      }
    };
  }

  private void defineTag() {
    document
        .getCustomElements()
        .define(
            "x-tag",
            this::logging,
            CustomElementOptions.builder().observedAttributes(List.of("n")).build());
  }

  @Test
  void definingUpgradesElementsInTheDocument() {
    assertThat(document.querySelectorAll(":not(:defined)").getLength()).isEqualTo(2);

    defineTag();

    assertThat(log).containsExactly("new x-tag", "n null>1", "connected");
    assertThat(document.querySelectorAll(":not(:defined)"))
        .containsExactly(document.querySelector("p"));
  }

  @Test
  void callbacksRunAsEachChangeEnds() {
    defineTag();
    log.clear();

    document.getElementById("a").setAttribute("n", "2");
    Html.parse("").getBody().append(document.getElementById("a"));

    assertThat(log).containsExactly("n 1>2", "disconnected", "adopted", "connected");
  }

  @Test
  void createdClonedAndParsedElementsAreConstructed() {
    defineTag();
    log.clear();

    document.createElement("x-tag").cloneNode(false);
    document
        .createElement("div")
        .setInnerHTML("<x-tag></x-tag><template><x-tag></x-tag></template>");

    assertThat(log).containsExactly("new x-tag", "new x-tag", "new x-tag");
  }

  @Test
  void failingConstructorIsReportedAndLeavesElementUndefined() {
    document.setErrorHandler(e -> log.add(e.getMessage()));

    document
        .getCustomElements()
        .define(
            "x-tag",
            element -> {
              throw new IllegalStateException("broken");
            });

    assertThat(log).containsExactly("broken");
    assertThat(document.getElementById("a").matches(":defined")).isFalse();
  }

  @Test
  void nameCanBeDefinedOnce() {
    defineTag();

    assertThatThrownBy(this::defineTag)
        .hasToString("NotSupportedError: define: \"x-tag\" is defined already");
  }
}
