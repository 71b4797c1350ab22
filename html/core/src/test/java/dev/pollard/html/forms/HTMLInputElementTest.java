package dev.pollard.html.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HTMLInputElementTest {
  private static HTMLInputElement input(String attributes) {
    return new Page("<input " + attributes + ">").input();
  }

  @Test
  void valueFollowsTheAttributeUntilItIsSet() {
    HTMLInputElement input = input("value=a");
    input.setDefaultValue("b");
    assertThat(input.getValue()).isEqualTo("b");

    input.setValue("c");
    input.setDefaultValue("d");
    assertThat(input.getValue()).isEqualTo("c");
  }

  @Test
  void dirtyValueBecomesTheAttributeWhenTheTypeTurnsHidden() {
    HTMLInputElement input = input("");
    input.setValue("kept");
    input.setType("hidden");

    assertThat(input.getOuterHTML()).isEqualTo("<input type=\"hidden\" value=\"kept\">");
  }

  @Test
  void changeOfTypeSanitizesTheValue() {
    HTMLInputElement input = input("");
    input.setValue("abc");
    input.setType("number");
    input.setType("text");

    assertThat(input.getValue()).isEmpty();
  }

  @Test
  void fileInputRefusesAValue() {
    assertThatThrownBy(() -> input("type=file").setValue("/etc/passwd"))
        .hasToString(
            "InvalidStateError: value: <input type=file> can only be set to the empty string");
  }

  @ParameterizedTest
  @CsvSource({
    "type=number step=0.1 value=0.2, 1, 0.3",
    "type=number min=0 step=2 value=3, 3, 8",
    "type=number min=0 step=2 value=3, -1, 2",
    "type=number min=5, -1, 5",
    "type=number min=0 max=7 step=2 value=2, 9, 6",
    "type=number max=3 value=9, 1, 9",
    "type=date value=2024-02-28, 2, 2024-03-01",
    "type=month value=2024-12, 1, 2025-01",
    "type=week value=2020-W53, 1, 2021-W01",
    "type=time value=10:00, -1, 09:59",
    "type=time value=23:59, 1, 23:59"
  })
  void stepsStayOnTheGridAndWithinTheRange(String attributes, int count, String expected) {
    HTMLInputElement input = input(attributes);
    input.stepUp(count);

    assertThat(input.getValue()).isEqualTo(expected);
  }

  @Test
  void datesAreInUtc() {
    HTMLInputElement week = input("type=week");
    week.setValueAsDate(Instant.parse("2021-01-03T23:59:59Z"));

    assertThat(week.getValue()).isEqualTo("2020-W53");
    assertThat(week.getValueAsDate()).isEqualTo(Instant.parse("2020-12-28T00:00:00Z"));
    assertThat(input("type=month value=1971-02").getValueAsNumber()).isEqualTo(13);
  }

  @Test
  void setRangeTextKeepsTheSelectionOnItsText() {
    HTMLInputElement input = input("value='one two'");
    input.setSelectionRange(4, 7);
    input.setRangeText("three", 0, 3, SelectionMode.PRESERVE);

    assertThat(input.getValue()).isEqualTo("three two");
    assertThat(input.getSelectionStart()).isEqualTo(6);
    assertThat(input.getSelectionEnd()).isEqualTo(9);
  }

  @Test
  void numberInputHasNoSelection() {
    HTMLInputElement input = input("type=number");

    assertThat(input.getSelectionStart()).isNull();
    assertThatThrownBy(() -> input.setSelectionRange(0, 1))
        .hasToString("InvalidStateError: setSelectionRange: <input type=number> has no selection");
  }

  @Test
  void cancelledClickLeavesACheckboxAsItWas() {
    Page page = new Page("<input type=checkbox>").record("input change");
    HTMLInputElement box = page.input();
    box.addEventListener(
        "click",
        click -> {
          page.log.add("checked=" + box.getChecked());
          click.preventDefault();
        });
    box.click();

    assertThat(page.events()).isEqualTo("checked=true");
    assertThat(box.getChecked()).isFalse();
  }

  @Test
  void cloneKeepsTheDirtyValue() {
    HTMLInputElement input = input("type=number value=1");
    input.setValue("2");

    assertThat(((HTMLInputElement) input.cloneNode(false)).getValue()).isEqualTo("2");
  }
}
