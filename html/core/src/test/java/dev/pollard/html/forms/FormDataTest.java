package dev.pollard.html.forms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pollard.html.file.Blob;
import dev.pollard.html.file.File;
import org.junit.jupiter.api.Test;

class FormDataTest {
  private final FormData data = new FormData();

  @Test
  void setTakesThePlaceOfTheFirstEntry() {
    data.append("a", "1");
    data.append("b", "2");
    data.append("a", "3");
    data.set("a", "4");

    assertThat(data.entries()).hasToString("[a=4, b=2]");
  }

  @Test
  void blobBecomesANamedFile() {
    data.append("f", new Blob("x", "text/plain"));

    assertThat(data.get("f"))
        .isInstanceOfSatisfying(File.class, file -> assertThat(file.getName()).isEqualTo("blob"));
  }

  @Test
  void loneSurrogatesAreReplaced() {
    data.append("\ud800", "\udc00");

    assertThat(data.getAll("\ufffd")).containsExactly("\ufffd");
  }

  @Test
  void listenerAddsToWhatIsCollected() {
    HTMLFormElement form = new Page("<form><input name=a value=1>").form();
    form.addEventListener(
        "formdata", event -> ((FormDataEvent) event).getFormData().append("b", "2"));

    assertThat(new FormData(form).entries()).hasToString("[a=1, b=2]");
  }
}
