package dev.pollard.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.MutationObserver;
import dev.pollard.dom.MutationObserverInit;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRootInit;
import dev.pollard.dom.ShadowRootMode;
import dev.pollard.html.elements.HTMLTemplateElement;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Trees this deep overflow the stack of a recursive step, and take minutes over a quadratic one.
 */
class DeepTreeTest {
  private static final int DEPTH = 100_000;

  private final Document document = Html.parse("");

  private Element create(String kind) {
    Element element = document.createElement(kind.equals("host") ? "div" : kind);
    if (kind.equals("host")) {
      element.attachShadow(
          ShadowRootInit.builder().mode(ShadowRootMode.OPEN).clonable(true).build());
    }
    return element;
  }

  private static Node inside(Element element) {
    return element instanceof HTMLTemplateElement template
        ? template.getContent()
        : Objects.requireNonNullElse(element.getShadowRoot(), element);
  }

  private Element downwards(String kind) {
    Element top = document.getBody().appendChild(create(kind));
    Element bottom = top;
    for (int i = 1; i < DEPTH; i++) {
      bottom = inside(bottom).appendChild(create(kind));
    }
    return bottom;
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "fieldset", "form", "label", "select", "template", "host"})
  void aChainIsTheSameBuiltFromEitherEnd(String kind) {
    downwards(kind);
    Element top = create(kind);
    for (int i = 1; i < DEPTH; i++) {
      Element outer = create(kind);
      inside(outer).appendChild(top);
      top = outer;
    }
    assertThat(top.cloneNode(true).isEqualNode(document.getBody().getFirstChild())).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"div", "template", "host"})
  void aChainCannotGoInsideItself(String kind) {
    Node bottom = inside(downwards(kind));
    assertThatThrownBy(() -> bottom.appendChild(document.getBody().getFirstChild()))
        .hasMessageEndingWith("would be inside itself");
  }

  @Test
  void formStatesReachThroughAChain() {
    Element bottom = downwards("fieldset");
    bottom.setInnerHTML("<input required>");
    assertThat(document.querySelectorAll(":invalid").getLength()).isEqualTo(DEPTH + 1);
    assertThat(document.querySelectorAll(":disabled").getLength()).isZero();
    document.querySelector("fieldset").setAttribute("disabled", "");
    assertThat(document.querySelectorAll(":invalid, :read-write").getLength()).isZero();
    assertThat(document.querySelectorAll(":disabled").getLength()).isEqualTo(DEPTH + 1);
  }

  @Test
  void anObserverHearsOfEveryLink() {
    MutationObserver observer = new MutationObserver((records, self) -> {});
    observer.observe(
        document, MutationObserverInit.builder().childList(true).subtree(true).build());
    downwards("div");
    assertThat(observer.takeRecords().size()).isEqualTo(DEPTH);
  }

  @Test
  void wrappingInADetachedFormRegroupsRadioButtons() {
    Element form = document.createElement("form");
    Element part = document.createElement("div");
    form.setInnerHTML("<input type=radio name=r checked id=old>");
    part.setInnerHTML("<p><input type=radio name=r checked id=new></p>");
    form.append(part);
    assertThat(form.querySelectorAll(":checked").stream().map(Element::getId))
        .containsExactly("new");
  }
}
