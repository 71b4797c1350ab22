package dev.pollard.html.forms;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          required | Please fill out this field.
          required readonly | ''
          type=checkbox required | Please check this box if you want to proceed.
          type=email value=a@b.c | ''
          type=email value=a@-b | Please enter an email address.
          type=email multiple value=a@b, | Please enter an email address.
          type=url value=example.com | Please enter a URL.
          pattern=\\d+ value=12a | Please match the requested format.
          pattern=[( value=a | ''
          maxlength=1 value=abc | ''
          type=number min=3 value=1 | Value must be greater than or equal to 3.
          type=date max=2020-01-01 value=2021-01-01 | Value must be 2020-01-01 or earlier.
          type=time min=22:00 max=02:00 value=23:00 | ''
          type=time min=22:00 max=02:00 value=05:00 | Value must be between 22:00 and 02:00.
          type=number min=0 step=0.1 value=0.30000000000000004 | ''
          type=number min=0 step=2 value=5 | Please enter a valid value. The two nearest valid values are 4 and 6.
          """)
  void messageNamesTheBrokenConstraint(String attributes, String expected) {
    assertThat(new Page("<input " + attributes + ">").input().getValidationMessage())
        .isEqualTo(expected);
  }

  @Test
  void oneRequiredRadioButtonBindsItsGroup() {
    Page page = new Page("<input type=radio name=r id=a required><input type=radio name=r id=b>");
    assertThat(page.ids(":invalid")).isEqualTo("a b");

    page.input("#b").setChecked(true);
    assertThat(page.ids(":invalid")).isEmpty();
  }

  @Test
  void placeholderOptionIsNoChoice() {
    HTMLSelectElement select = new Page("<select required><option value=''>Pick<option>a").select();
    ValidityState validity = select.getValidity();
    assertThat(validity.getValueMissing()).isTrue();

    select.setValue("a");
    assertThat(validity.getValid()).isTrue();
  }

  @Test
  void customErrorSpreadsToTheFieldSetAndTheForm() {
    Page page = new Page("<form id=f><fieldset id=s><input id=i></fieldset><input id=j></form>");
    page.input().setCustomValidity("Taken");

    assertThat(page.ids(":invalid")).isEqualTo("f s i");
    assertThat(page.ids(":valid")).isEqualTo("j");
    assertThat(page.ids(":user-invalid")).isEmpty();
    page.form().requestSubmit();
    assertThat(page.ids(":user-invalid")).isEqualTo("i");
  }

  @ParameterizedTest
  @CsvSource({
    ":disabled, set off",
    ":default, box go",
    ":indeterminate, radio bar",
    ":placeholder-shown, text",
    ":read-write, text low",
    ":out-of-range, low",
    ":required, text"
  })
  void pseudoClassesFollowTheState(String selector, String expected) {
    Page page =
        new Page(
            """
            <form><fieldset id=set disabled><input id=off></fieldset>
            <input id=text placeholder=p required><input id=low type=number min=1 value=0>
            <input id=box type=checkbox checked><input id=radio type=radio name=r>
            <button id=go></button><button id=other></button><progress id=bar></progress></form>""");

    assertThat(page.ids(selector)).isEqualTo(expected);
  }
}
