package dev.pollard.html.internal.elements;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.html.Html;
import dev.pollard.html.elements.HTMLDialogElement;
import dev.pollard.html.elements.HTMLElement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DismissalTest {
  private final Document document =
      Html.parse(
          """
          <button id=opener popovertarget=menu></button><p id=outside></p>
          <div id=menu popover><b id=item></b><div id=submenu popover></div></div>
          <dialog id=light closedby=any></dialog><dialog id=plain></dialog>
          """);

  private HTMLElement element(String id) {
    return document.getElementById(id, HTMLElement.class);
  }

  private List<String> open() {
    return document.querySelectorAll(":open, :popover-open").stream().map(Element::getId).toList();
  }

  @ParameterizedTest
  @CsvSource({"submenu, menu submenu", "item, menu", "opener, menu", "outside, ''"})
  void aClickKeepsOnlyThePopoversThatItBelongsTo(String clicked, String kept) {
    element("opener").click();
    element("submenu").showPopover();

    Dismissal.clicked(element(clicked));

    assertThat(String.join(" ", open())).isEqualTo(kept);
  }

  @Test
  void aClickOutsideClosesOnlyADialogThatAllowsIt() {
    ((HTMLDialogElement) element("light")).show();
    ((HTMLDialogElement) element("plain")).show();

    Dismissal.clicked(element("outside"));

    assertThat(open()).containsExactly("plain");
  }

  @Test
  void escapeClosesOneThingAtATime() {
    ((HTMLDialogElement) element("plain")).showModal();
    element("menu").showPopover();

    Dismissal.escape(document);
    assertThat(open()).containsExactly("plain");

    Dismissal.escape(document);
    assertThat(open()).isEmpty();
  }
}
