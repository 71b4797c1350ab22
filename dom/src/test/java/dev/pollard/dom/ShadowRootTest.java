package dev.pollard.dom;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.xml.Xml;
import dev.pollard.events.Event;
import dev.pollard.events.EventInit;
import dev.pollard.events.EventTarget;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShadowRootTest {
  private final Document document =
      Xml.parse("<div xmlns='http://www.w3.org/1999/xhtml'><b slot='s'/><i/></div>");
  private final Element host = document.getDocumentElement();
  private final List<String> log = new ArrayList<>();

  private ShadowRoot attach(ShadowRootMode mode) {
    ShadowRoot shadow = host.attachShadow(ShadowRootInit.builder().mode(mode).build());
    shadow.setInnerHTML("<p id='inner'><slot name='s'/><slot/></p>");
    return shadow;
  }

  @Test
  void childrenGoToTheSlotOfTheirName() {
    ShadowRoot shadow = attach(ShadowRootMode.OPEN);
    assertThat(host.getChildren())
        .extracting(Element::getAssignedSlot)
        .containsExactlyElementsOf(shadow.querySelectorAll("slot"));
    shadow.querySelector("slot").remove();
    assertThat(host.getFirstElementChild().getAssignedSlot()).isNull();
  }

  @Test
  void theDocumentDoesNotSeeInside() {
    ShadowRoot shadow = attach(ShadowRootMode.CLOSED);
    assertThat(shadow.getElementById("inner").isConnected()).isTrue();
    assertThat(document.getElementById("inner")).isNull();
    assertThat(document.getElementsByTagName("p")).isEmpty();
    assertThat(host.getShadowRoot()).isNull();
  }

  @Test
  void eventsAreRetargetedAndOnlyComposedOnesLeave() {
    Element inner = attach(ShadowRootMode.CLOSED).getFirstElementChild();
    document.addEventListener(
        "x", event -> log.add(event.getTarget() + " " + event.composedPath()));
    inner.dispatchEvent(new Event("x", EventInit.builder().bubbles(true).build()));
    inner.dispatchEvent(new Event("x", EventInit.builder().bubbles(true).composed(true).build()));
    assertThat(log).containsExactly("<div> [<div>, #document]");
  }

  @Test
  void eventsOfSlottedNodesPassThroughTheShadowTree() {
    attach(ShadowRootMode.OPEN)
        .addEventListener("x", event -> log.add(event.composedPath().toString()));
    host.getLastElementChild()
        .dispatchEvent(new Event("x", EventInit.builder().bubbles(true).build()));
    assertThat(log).containsExactly("[<i>, <slot>, <p>, #document-fragment, <div>, #document]");
  }

  @Test
  void aSlotAppendedForWaitingChildrenGetsSlotchange() {
    Document page = new Document().getImplementation().createHTMLDocument();
    Element holder = page.getBody().appendChild(page.createElement("div"));
    holder.append("waiting");
    ShadowRoot tree =
        holder.attachShadow(ShadowRootInit.builder().mode(ShadowRootMode.OPEN).build());
    List<EventTarget> heard = new ArrayList<>();
    tree.addEventListener("slotchange", event -> heard.add(event.getTarget()));
    Element first = tree.appendChild(page.createElement("slot"));
    tree.appendChild(page.createElement("slot"));
    MutationObserver.deliverPending(page);
    assertThat(heard).containsExactly(first);
  }
}
