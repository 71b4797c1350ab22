package dev.pollard.selenium;

import static com.codeborne.selenide.CollectionCondition.exactTexts;
import static com.codeborne.selenide.Condition.cssClass;
import static com.codeborne.selenide.Condition.disappear;
import static com.codeborne.selenide.Condition.empty;
import static com.codeborne.selenide.Condition.exactText;
import static com.codeborne.selenide.Selectors.byText;
import static com.codeborne.selenide.Selenide.$;
import static com.codeborne.selenide.Selenide.$$;
import static com.codeborne.selenide.Selenide.confirm;
import static com.codeborne.selenide.Selenide.open;

import com.codeborne.selenide.Configuration;
import com.codeborne.selenide.Selenide;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelenideTest {
  private static final String PAGE =
      """
      <form><input id=item><select><option>one<option>two</select></form><ul></ul>
      <script>
        document.forms[0].onsubmit = event => {
          event.preventDefault();
          const row = document.createElement('li');
          row.append(document.querySelector('select').value + ' ' + item.value);
          row.onclick = () => row.classList.add('done');
          row.oncontextmenu = () => confirm('Remove?') && row.remove();
          setTimeout(() => document.querySelector('ul').append(row), 50);
          item.value = '';
        };
      </script>""";

  @BeforeAll
  static void usePollard() {
    Configuration.browser = PollardDriver.class.getName();
    Configuration.timeout = 30_000;
    Configuration.reportsFolder = "target/selenide";
  }

  @AfterAll
  static void quit() {
    Selenide.closeWebDriver();
  }

  @Test
  void shoppingListIsEdited(@TempDir Path folder) throws IOException {
    open(Files.writeString(folder.resolve("list.html"), PAGE).toUri().toString());

    $("#item").setValue("tea").pressEnter().shouldBe(empty);
    $("select").selectOption("two");
    $("#item").setValue("buns").pressEnter();
    $$("li").shouldHave(exactTexts("one tea", "two buns"));

    $(byText("two buns")).click();
    $("li", 1).shouldHave(cssClass("done"));
    $("li").contextClick();
    confirm("Remove?");
    $(byText("one tea")).should(disappear);
    $("ul").shouldHave(exactText("two buns"));
  }
}
