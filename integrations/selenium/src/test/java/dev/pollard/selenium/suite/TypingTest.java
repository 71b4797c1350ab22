package dev.pollard.selenium.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.InvalidArgumentException;
import org.openqa.selenium.InvalidElementStateException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.ExpectedConditions;

class TypingTest extends SuiteCase {
  @Test
  void keysFireEventsWithShiftWhereNeeded() {
    open("<input onkeydown='log(event.key, event.keyCode)' oninput='log(value)'>");

    find("input").sendKeys("aB");

    assertThat(log()).isEqualTo("a 65, a, Shift 16, B 66, aB");
  }

  @Test
  void specialKeysEdit() {
    open("<input value=tea maxlength=12><textarea></textarea>");
    WebElement input = find("input");

    input.sendKeys(
        "s", Keys.BACK_SPACE, Keys.HOME, "thé", Keys.SPACE, Keys.END, Keys.LEFT, Keys.DELETE);
    assertThat(valueOf("input")).isEqualTo("thé te");
    input.sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.SHIFT, "a1", Keys.NULL, "b", Keys.NUMPAD7);
    assertThat(valueOf("input")).isEqualTo("A!b7");
    input.sendKeys("-123456789");
    assertThat(valueOf("input")).isEqualTo("A!b7-1234567");
    find("textarea").sendKeys("a\nb", Keys.ENTER, "c");
    assertThat(valueOf("textarea")).isEqualTo("a\nb\nc");
  }

  @Test
  void enterSubmitsTheForm() {
    open("<form action=/echo><input name=q><input name=n type=number><button></button></form>");

    find("input").sendKeys("tea", Keys.TAB, "12", Keys.ARROW_UP, Keys.RETURN);

    await(ExpectedConditions.titleIs("Echo"));
    assertThat(find("#query").getText()).isEqualTo("q=tea&n=13");
  }

  @Test
  void changeFiresWhenTheFocusLeaves() {
    open("<input id=a onchange='log(value)'><input id=b>");

    find("#a").sendKeys("x");
    assertThat(log()).isEmpty();
    find("#b").sendKeys("y");
    assertThat(log()).isEqualTo("x");
  }

  @Test
  void clearEmptiesAndFiresChange() {
    open(
        "<input value=a onfocus=log(event.type) oninput=log(event.type) onchange=log(event.type) onblur=log(event.type)>");

    find("input").clear();

    assertThat(valueOf("input")).isEmpty();
    assertThat(log()).isEqualTo("focus, change, blur");
  }

  @Test
  void whatCannotBeEditedIsRefused() {
    open("<input id=off disabled><input id=fixed readonly value=a><p>Text");

    for (String selector : List.of("#off", "#fixed", "p")) {
      assertThatThrownBy(find(selector)::clear).isInstanceOf(InvalidElementStateException.class);
    }
    for (String selector : List.of("#off", "p")) {
      assertThatThrownBy(() -> find(selector).sendKeys("x"))
          .isInstanceOf(ElementNotInteractableException.class);
    }
    find("#fixed").sendKeys("x");
    assertThat(valueOf("#fixed")).isEqualTo("a");
  }

  @Test
  void fieldThatCannotBeSeenOrSelectsItselfTakesKeysAtItsEnd() {
    open("<input value=a style='position: absolute; left: -999px' onfocus='select()'>");

    find("input").sendKeys("b");

    assertThat(valueOf("input")).isEqualTo("ab");
  }

  @Test
  void editableContentIsTypedIntoAndCleared() {
    open("<div contenteditable>Tea</div>");

    find("div").sendKeys(" time");
    assertThat(find("div").getText()).isEqualTo("Tea time");
    find("div").clear();
    assertThat(find("div").getText()).isEmpty();
  }

  @Test
  void keysWorkOtherControls() {
    open(
        """
        <select><option>Red<option>Black<option>Blue</select><input id=range type=range max=9 value=2>
        <input id=box type=checkbox><button onclick="log('pressed')"></button>""");

    find("select").sendKeys("blu");
    find("#range").sendKeys(Keys.END, Keys.ARROW_LEFT);
    find("#box").sendKeys(" ");
    find("button").sendKeys(Keys.ENTER);

    assertThat(List.of(valueOf("select"), valueOf("#range"), log()))
        .containsExactly("Blue", "8", "pressed");
    assertThat(find("#box").isSelected()).isTrue();
  }

  @Test
  void dateAndTimeAreTypedAsInAmerica() {
    open("<input id=a type=date><input id=b type=date><input id=c type=time>");

    find("#a").sendKeys("12312030");
    find("#b").sendKeys("01/02/2030");
    find("#c").sendKeys("0230PM");

    assertThat(Stream.of("#a", "#b", "#c").map(this::valueOf))
        .containsExactly("2030-12-31", "2030-01-02", "14:30");
  }

  @Test
  void bodyTakesKeysAndScrolls() {
    open("<body onkeydown='log(event.key)' style='height: 5000px'>");

    find("body").sendKeys(Keys.ESCAPE, Keys.END);

    assertThat(log()).isEqualTo("Escape, End");
    assertThat(await(ExpectedConditions.jsReturnsValue("return scrollY > 4000 || null")))
        .isEqualTo(true);
  }

  @Test
  void filesAreUploaded(@TempDir Path folder) throws IOException {
    Path first = Files.writeString(folder.resolve("a.txt"), "Milk");
    Path second = Files.writeString(folder.resolve("b.txt"), "Tea");
    open(
        """
        <form action=/echo method=post enctype=multipart/form-data>
          <input type=file name=f multiple hidden onchange="log(files.length)"><button>Send</button>
        </form>""");

    assertThatThrownBy(() -> find("input").sendKeys(folder.resolve("none").toString()))
        .isInstanceOf(InvalidArgumentException.class);
    find("input").sendKeys(first + "\n" + second);
    assertThat(log()).isEqualTo("2");
    assertThat(valueOf("input")).isEqualTo("C:\\fakepath\\a.txt");
    find("button").click();

    await(ExpectedConditions.titleIs("Echo"));
    assertThat(find("#body").getText()).contains("a.txt", "text/plain", "Milk", "b.txt", "Tea");
  }
}
