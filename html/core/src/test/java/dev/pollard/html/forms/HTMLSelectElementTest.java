package dev.pollard.html.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.HTMLCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HTMLSelectElementTest {
  private static HTMLSelectElement select(String markup) {
    return new Page(markup).select();
  }

  @ParameterizedTest
  @CsvSource({
    "<select><option disabled>a<option>b<option>c, b",
    "<select><optgroup disabled><option>a</optgroup><option>b, b",
    "<select><option selected>a<option selected>b<option>c, b",
    "<select size=2><option>a, ''",
    "<select multiple><option selected>a<option selected>b, a",
    "<select><option value=''>Any<option>b, ''",
    "'<select><option> Dark \n red ', Dark red"
  })
  void markupDecidesTheFirstValue(String markup, String expected) {
    assertThat(select(markup).getValue()).isEqualTo(expected);
  }

  @Test
  void removingTheSelectedOptionFallsBackOnTheFirst() {
    HTMLSelectElement select = select("<select><option>a<option>b<option selected>c");
    select.remove(2);

    assertThat(select.getValue()).isEqualTo("a");
  }

  @Test
  void emptySelectionSurvivesAMoveButNotANewOption() {
    Page page = new Page("<p></p><select><option>a</select>");
    HTMLSelectElement select = page.select();
    select.setValue("none of them");
    page.find("p").append(select);
    assertThat(select.getSelectedIndex()).isEqualTo(-1);

    select.setLength(2);
    assertThat(select.getSelectedIndex()).isZero();
  }

  @Test
  void selectedOptionsIsLive() {
    HTMLSelectElement select = select("<select multiple><option id=a selected><option id=b>");
    HTMLCollection<HTMLOptionElement> selected = select.getSelectedOptions();
    assertThat(Page.ids(selected)).isEqualTo("a");

    select.getOptions().forEach(option -> option.setSelected(true));
    assertThat(Page.ids(selected)).isEqualTo("a b");

    select.setMultiple(false);
    assertThat(Page.ids(selected)).isEqualTo("b");
  }

  @Test
  void addRefusesAReferenceFromElsewhere() {
    Page page = new Page("<select><option id=a></select><p id=p>");

    assertThatThrownBy(() -> page.select().add(page.find("#a"), page.find("#p")))
        .hasToString("NotFoundError: add: <p id=\"p\"> is not inside the select");
  }

  @Test
  void hugeLengthIsIgnored() {
    HTMLSelectElement select = select("<select><option>a");
    select.setLength(Integer.MAX_VALUE);

    assertThat(select.getLength()).isEqualTo(1);
  }

  @Test
  void selectedContentCopiesTheSelectedOption() {
    Page page =
        new Page(
            "<select><button><selectedcontent></selectedcontent></button><option><b>a</b><option selected>b</select>");
    assertThat(page.find("selectedcontent").getInnerHTML()).isEqualTo("b");

    page.select().setValue("a");
    assertThat(page.find("selectedcontent").getInnerHTML()).isEqualTo("<b>a</b>");
  }

  @Test
  void disabledSelectDisablesItsOptionsAndKeepsItsValue() {
    Page page = new Page("<select disabled id=s><optgroup id=g><option id=o>a");

    assertThat(page.ids(":disabled")).isEqualTo("s g o");
    assertThat(page.select().getValue()).isEqualTo("a");
  }
}
