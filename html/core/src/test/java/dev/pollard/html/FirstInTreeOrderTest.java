package dev.pollard.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.ShadowRootInit;
import dev.pollard.dom.ShadowRootMode;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.forms.HTMLSelectElement;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is remembered as the first of its kind stays so, however the tree is rearranged. */
class FirstInTreeOrderTest {
  private static final int STEPS = 5_000;

  private final HTMLDocument document = Html.parse("<div></div><select><option>chosen</select>");

  /** Makes elements, and checks after each seeded move, removal or change of an attribute. */
  private void shuffle(
      Node root, String name, String attribute, List<String> values, Runnable check) {
    Random random = new Random(1);
    List<Element> elements = Stream.generate(() -> document.createElement(name)).limit(8).toList();
    for (int step = 0; step < STEPS; step++) {
      Element element = elements.get(random.nextInt(elements.size()));
      Element other = elements.get(random.nextInt(elements.size()));
      Node parent = element.contains(other) || random.nextBoolean() ? root : other;
      switch (random.nextInt(6)) {
        case 0 -> element.remove();
        case 1 -> element.removeAttribute(attribute);
        case 2, 3 -> element.setAttribute(attribute, values.get(random.nextInt(values.size())));
        case 4 -> parent.insertBefore(element, parent.getFirstChild());
        default -> parent.appendChild(element);
      }
      check.run();
    }
  }

  @Test
  void elementWithAnId() {
    shuffle(
        document.getBody(),
        "p",
        "id",
        List.of("a", "b"),
        () -> assertThat(document.getElementById("a")).isSameAs(document.querySelector("[id^=a]")));
  }

  @Test
  void baseWithAnHref() {
    shuffle(
        document.getBody(),
        "base",
        "href",
        List.of("https://a.test/", "https://b.test/"),
        () -> {
          Element first = document.querySelector("base[href]");
          assertThat(document.getBaseURI())
              .isEqualTo(first == null ? "about:blank" : first.getAttribute("href"));
        });
  }

  @Test
  void formThatRadioButtonsAskFor() {
    Element holder = document.querySelector("div");
    holder.setInnerHTML("<input type=radio name=r form=a><input type=radio name=r form=a>");
    List<HTMLInputElement> radios =
        holder.getChildren().stream().map(HTMLInputElement.class::cast).toList();
    radios.get(0).setRequired(true);
    shuffle(
        document.getBody(),
        "form",
        "id",
        List.of("a", "b"),
        () -> assertThat(radios.get(1).getValidity().getValueMissing()).isTrue());
  }

  @Test
  void slotOfAName() {
    Element host = document.querySelector("div");
    host.setInnerHTML("<p slot=a></p>");
    ShadowRoot shadow =
        host.attachShadow(ShadowRootInit.builder().mode(ShadowRootMode.OPEN).build());
    shuffle(
        shadow,
        "slot",
        "name",
        List.of("a", "b"),
        () ->
            assertThat(host.getFirstElementChild().getAssignedSlot())
                .isSameAs(shadow.querySelector("[name=a]")));
  }

  @Test
  void selectedContentOfASelect() {
    Element select = document.querySelector("select");
    Element later = select.appendChild(document.createElement("selectedcontent"));
    Element earlier = select.insertBefore(document.createElement("selectedcontent"), later);
    assertThat(earlier.getTextContent()).isEqualTo("chosen");

    earlier.remove();
    later.setTextContent("");
    ((HTMLSelectElement) select).setSelectedIndex(0);
    assertThat(later.getTextContent()).isEqualTo("chosen");
  }
}
