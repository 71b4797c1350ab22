package dev.pollard.html.elements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.events.AddEventListenerOptions;
import dev.pollard.events.Event;
import dev.pollard.html.Html;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class InteractiveElementsTest {
  private final List<String> log = new ArrayList<>();
  private Document document;

  private void parse(String markup, String... events) {
    document = Html.parse(markup);
    for (String type : events) {
      document.addEventListener(
          type, this::record, AddEventListenerOptions.builder().capture(true).build());
    }
  }

  private void record(Event event) {
    String state = event instanceof ToggleEvent toggle ? " " + toggle.getNewState() : "";
    log.add(event.getType() + " " + ((Element) event.getTarget()).getId() + state);
  }

  private HTMLElement element(String id) {
    return document.getElementById(id, HTMLElement.class);
  }

  private HTMLDialogElement dialog() {
    return document.querySelector("dialog", HTMLDialogElement.class);
  }

  private List<String> matching(String selector) {
    return document.querySelectorAll(selector).stream().map(Element::getId).toList();
  }

  @Test
  void onlyTheFirstSummaryTogglesItsDetails() {
    parse("<details id=d><summary><b id=first></b></summary><summary id=second>", "toggle");

    element("second").click();
    element("first").click();

    assertThat(log).containsExactly("toggle d open");
  }

  @Test
  void oneDetailsOfAGroupIsOpenAtATime() {
    parse(
        "<details id=a name=g open></details><details id=b name=g open></details><details id=c name=h open>");
    assertThat(matching(":open")).containsExactly("a", "c");

    element("b").setAttribute("open", "");
    assertThat(matching(":open")).containsExactly("b", "c");

    element("c").setAttribute("name", "g");
    assertThat(matching(":open")).containsExactly("b");
  }

  @Test
  void aModalDialogTakesTheFocusAndGivesItBack() {
    parse(
        "<a id=out href=x></a><dialog id=d><a id=first href=x></a><a id=auto href=x autofocus></a>",
        "close");
    element("out").focus();

    dialog().showModal();
    element("out").focus();
    assertThat(matching(":modal, :focus")).containsExactly("d", "auto");

    dialog().close("ok");
    assertThat(matching(":modal, :focus")).containsExactly("out");
    assertThat(dialog().getReturnValue()).isEqualTo("ok");
    assertThat(log).containsExactly("close d");
  }

  @Test
  void aCancelListenerKeepsADialogOpen() {
    parse("<dialog open>");
    dialog().addEventListener("cancel", Event::preventDefault);

    dialog().requestClose("no");

    assertThat(dialog().getOpen()).isTrue();
    assertThat(dialog().getReturnValue()).isEmpty();
  }

  @Test
  void anOpenDialogCannotBecomeModal() {
    parse("<dialog open>");

    assertThatThrownBy(dialog()::showModal)
        .hasToString("InvalidStateError: showModal: the dialog is already open, and not modal");
  }

  @Test
  void aPopoverHidesThoseThatItIsNotNestedIn() {
    parse(
        "<div id=a popover><div id=b popover></div></div><div id=c popover></div><p id=m popover=manual>",
        "beforetoggle");
    List.of("m", "a", "b").forEach(id -> element(id).showPopover());
    assertThat(matching(":popover-open")).containsExactly("a", "b", "m");
    log.clear();

    element("c").showPopover();

    assertThat(matching(":popover-open")).containsExactly("c", "m");
    assertThat(log)
        .containsExactly("beforetoggle c open", "beforetoggle b closed", "beforetoggle a closed");
  }

  @Test
  void aRemovedPopoverIsHidden() {
    parse("<div id=a popover></div>");
    HTMLElement popover = element("a");
    popover.showPopover();

    document.getBody().append(popover);

    assertThat(matching(":popover-open")).isEmpty();
  }

  @Test
  void aClickInsideAClickDoesNothing() {
    parse("<p id=p>", "click");
    element("p").addEventListener("click", event -> element("p").click());

    element("p").click();

    assertThat(log).containsExactly("click p");
  }

  @Test
  void directionComesFromAttributesAndFromText() {
    parse(
        "<div id=a dir=rtl><p id=b></p><bdi id=c>1 abc</bdi></div><p id=d dir=auto><b id=e dir=ltr>x</b>שלום");

    assertThat(matching(":dir(rtl)")).containsExactly("a", "b", "d");
  }
}
