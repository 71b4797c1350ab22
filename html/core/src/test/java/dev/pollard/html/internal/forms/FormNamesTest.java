package dev.pollard.html.internal.forms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.dom.Document;
import dev.pollard.html.Html;
import dev.pollard.html.forms.HTMLFormElement;
import org.junit.jupiter.api.Test;

class FormNamesTest {
  private final Document document = Html.parse("<form id=f><input></form><input id=outside>");
  private final HTMLFormElement form = (HTMLFormElement) document.getElementById("f");

  @Test
  void aNameThatWasMissingIsFoundOnceAControlTakesIt() {
    assertThat(FormNames.getNamed(form, "a")).isNull();
    assertThat(FormNames.getNamed(form, "b")).isNull();
    form.getFirstElementChild().setAttribute("name", "a");
    assertThat(FormNames.getNamed(form, "a")).isSameAs(form.getFirstElementChild());
    assertThat(FormNames.getNamed(form, "b")).isNull();
  }

  @Test
  void aNameThatWasMissingIsFoundOutsideTheForm() {
    assertThat(FormNames.getNamed(form, "outside")).isNull();
    document.getElementById("outside").setAttribute("form", "f");
    assertThat(FormNames.getNamed(form, "outside")).isSameAs(document.getElementById("outside"));
  }
}
