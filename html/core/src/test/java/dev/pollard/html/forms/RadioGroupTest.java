package dev.pollard.html.forms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Element;
import dev.pollard.events.Event;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class RadioGroupTest {
  private final Page page =
      new Page(
          """
          <form id=f><input type=radio name=r id=a value=A checked><input type=radio name=r id=b checked></form>
          <input type=radio name=r id=free checked>""");

  @Test
  void lastCheckedButtonOfEachGroupWins() {
    assertThat(page.ids(":checked")).isEqualTo("b free");
  }

  @Test
  void buttonThatJoinsThroughTheFormAttributeWins() {
    page.input("#free").setAttribute("form", "f");

    assertThat(page.ids(":checked")).isEqualTo("free");
  }

  @Test
  void buttonJoinsWhenItsFormGetsTheId() {
    page.input("#free").setAttribute("form", "later");
    page.form().setId("later");

    assertThat(page.ids(":checked")).isEqualTo("free");
  }

  @Test
  void buttonThatHasLeftStaysChecked() {
    HTMLInputElement b = page.input("#b");
    b.remove();
    page.input("#a").setChecked(true);

    assertThat(b.getChecked()).isTrue();
  }

  @Test
  void cloneKeepsTheChoiceAndIsAGroupOfItsOwn() {
    page.form().getElements().namedItems("r").setValue("A");
    Element copy = (Element) page.form().cloneNode(true);
    assertThat(Page.ids(copy.querySelectorAll(":checked"))).isEqualTo("a");

    ((HTMLInputElement) Objects.requireNonNull(copy.getLastElementChild())).setChecked(true);
    assertThat(Page.ids(copy.querySelectorAll(":checked"))).isEqualTo("b");
    assertThat(page.ids(":checked")).isEqualTo("a free");
  }

  @Test
  void cancelledClickChecksTheOldButtonAgain() {
    page.form().addEventListener("click", Event::preventDefault);
    page.input("#a").click();

    assertThat(page.ids(":checked")).isEqualTo("b free");
  }
}
