package dev.pollard.html.user;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.dom.Element;
import dev.pollard.events.Event;
import dev.pollard.events.KeyboardEvent;
import dev.pollard.html.elements.HTMLDialogElement;
import dev.pollard.html.file.File;
import dev.pollard.html.forms.FormData;
import dev.pollard.html.forms.HTMLInputElement;
import dev.pollard.html.forms.HTMLTextAreaElement;
import dev.pollard.html.forms.Page;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UserTest {
  private static final String KEYS = "keydown keypress beforeinput input keyup change";

  @Test
  void clickFiresPointerMouseAndFocusEventsInOrder() {
    Page page =
        new Page("<button id=b><b id=in>Go</b></button>")
            .record("pointerover mouseover pointerdown mousedown focus pointerup mouseup click");
    User.click(page.find("#in"));

    assertThat(page.events())
        .isEqualTo(
            "pointerover#in mouseover#in pointerdown#in mousedown#in focus#b pointerup#in mouseup#in click#in");
  }

  @Test
  void pointerLeavesAndEntersOnlyWhatIsNotShared() {
    Page page = new Page("<div id=d><p id=a></p><p id=p><b id=b></b></p></div>");
    User.hover(page.find("#a"));
    page.record("mouseout mouseleave mouseover mouseenter");
    User.hover(page.find("#b"));

    assertThat(page.events())
        .isEqualTo("mouseout#a mouseleave#a mouseover#b mouseenter#p mouseenter#b");
  }

  @Test
  void cancelledMouseDownKeepsTheFocus() {
    Page page = new Page("<input id=i><button></button>");
    page.find("button").addEventListener("mousedown", Event::preventDefault);
    User.click(page.input());
    User.click(page.find("button"));

    assertThat(page.ids(":focus")).isEqualTo("i");
  }

  @Test
  void clickOnALabelReachesItsControl() {
    Page page =
        new Page("<label id=l><input type=checkbox id=c></label>")
            .record("click focus input change");
    User.click(page.find("#l"));

    assertThat(page.events()).isEqualTo("click#l focus#c click#c input#c change#c");
  }

  @Test
  void typingFiresKeysAndThenChangeOnLeaving() {
    Page page = new Page("<input value=x><button></button>").record(KEYS + " blur");
    User.type(page.input(), "a");
    assertThat(page.events()).isEqualTo("keydown keypress beforeinput input keyup");

    User.click(page.find("button"));
    assertThat(page.events()).isEqualTo("change blur");
    assertThat(page.input().getValue()).isEqualTo("xa");
  }

  @Test
  void keyEventsDescribeAUsKeyboard() {
    Page page = new Page("<input>");
    page.input()
        .addEventListener(
            "keydown",
            event -> {
              KeyboardEvent key = (KeyboardEvent) event;
              page.log.add(key.getCode() + ":" + key.getKeyCode() + (key.getShiftKey() ? "^" : ""));
            });
    User.type(page.input(), "a?7");

    assertThat(page.events()).isEqualTo("KeyA:65 ShiftLeft:16^ Slash:191^ Digit7:55");
  }

  @ParameterizedTest
  @ValueSource(strings = {"keydown", "keypress", "beforeinput"})
  void cancelledKeyTypesNothing(String type) {
    HTMLInputElement input = new Page("<input>").input();
    input.addEventListener(type, Event::preventDefault);
    User.type(input, "a");

    assertThat(input.getValue()).isEmpty();
  }

  @Test
  void lengthLimitsApplyToWhatIsTyped() {
    HTMLInputElement input = new Page("<input minlength=2 maxlength=3>").input();
    User.type(input, "a");
    assertThat(input.getValidity().getTooShort()).isTrue();

    User.type(input, "b😀cd");
    assertThat(input.getValue()).isEqualTo("abc");
  }

  @Test
  void halfTypedNumberIsBadInput() {
    HTMLInputElement input = new Page("<input type=number>").input();
    User.type(input, "-x");
    assertThat(input.getValidity().getBadInput()).isTrue();

    User.type(input, "1.5");
    assertThat(input.getValue()).isEqualTo("-1.5");
  }

  @Test
  void editingKeysWorkAtTheCursor() {
    HTMLTextAreaElement area = new Page("<textarea></textarea>").textArea();
    User.type(area, "one\ntwo😀");
    for (String key :
        List.of("Backspace", "Home", "Shift+ArrowRight", "T", "End", "ArrowLeft", "Delete")) {
      User.press(area, key);
    }

    assertThat(area.getValue()).isEqualTo("one\nTw");
  }

  @Test
  void keysFollowTheFocusWhenAListenerMovesIt() {
    Page page = new Page("<input id=a><input id=b>");
    page.input("#a").addEventListener("input", event -> page.input("#b").focus());
    User.type(page.input("#a"), "12");

    assertThat(page.input("#b").getValue()).isEqualTo("2");
  }

  @Test
  void enterCommitsAndClicksTheDefaultButton() {
    Page page =
        new Page("<form><input id=i><button id=b></button></form>").record("change click submit");
    User.type(page.input(), "a\n");

    assertThat(page.events()).isEqualTo("change#i click#b submit");
  }

  @ParameterizedTest
  @CsvSource({"<input>, submit", "<input><input>, ''", "<input><button disabled></button>, ''"})
  void enterSubmitsOnlyWhereABrowserDoes(String controls, String expected) {
    Page page = new Page("<form>" + controls).record("submit");
    User.press(page.input(), "Enter");

    assertThat(page.events()).isEqualTo(expected);
  }

  @Test
  void tabGoesByTabIndexAndStopsOncePerRadioGroup() {
    Page page =
        new Page(
                """
                <input id=a><input disabled><input tabindex=-1><input type=radio name=r>
                <input type=radio name=r id=r checked><a href=x id=link></a><p tabindex=1 id=first>""")
            .record("focus");
    for (String key : List.of("Tab", "Tab", "Tab", "Tab", "Shift+Tab")) {
      User.press(page.find("body"), key);
    }

    assertThat(page.events()).isEqualTo("focus#first focus#a focus#r focus#link focus#r");
  }

  @Test
  void arrowsAndSpaceWorkControls() {
    Page page =
        new Page(
            """
            <input type=number value=1><input type=checkbox id=box>
            <select><option><option disabled><option id=third></select>
            <input type=radio name=r id=a><input type=radio name=r id=b>""");
    User.press(page.input(), "ArrowUp");
    User.press(page.find("#box"), "Space");
    User.press(page.select(), "ArrowDown");
    User.press(page.find("#a"), "ArrowUp");

    assertThat(page.input().getValue()).isEqualTo("2");
    assertThat(page.ids(":checked")).isEqualTo("box third b");
  }

  @Test
  void fillReplacesTextAndPicksDates() {
    Page page = new Page("<input id=t value=old><input id=d type=date>").record(KEYS);
    User.fill(page.input("#t"), "new");
    User.fill(page.input("#d"), "2024-05-06");

    assertThat(page.events()).isEqualTo("beforeinput#t input#t change#t input#d change#d");
    assertThat(page.input("#t").getValue()).isEqualTo("new");
  }

  @Test
  void checkAndChooseAreSilentWhenNothingChanges() {
    Page page =
        new Page("<input type=checkbox><select><option>S<option value=l>Large</select>")
            .record("input change");
    for (int i = 0; i < 2; i++) {
      User.check(page.input());
      User.choose(page.select(), "Large");
    }

    assertThat(page.events()).isEqualTo("input change input change");
    assertThat(page.select().getValue()).isEqualTo("l");
  }

  @Test
  void uploadedFileIsSubmitted() {
    Page page = new Page("<form><input type=file name=f></form>").record("input change submit");
    File file = new File("hi", "a.txt", "text/plain");
    User.upload(page.input(), file);
    User.submit(page.form());

    assertThat(page.events()).isEqualTo("input change submit");
    assertThat(new FormData(page.form()).get("f")).isSameAs(file);
    assertThat(page.input().getValue()).isEqualTo("C:\\fakepath\\a.txt");
  }

  @Test
  void whatAPersonCouldNotDoIsRefusedBeforeAnyEvent() {
    Page page =
        new Page(
                """
                <fieldset disabled><button id=off><b></b></button></fieldset><input id=ro readonly>
                <input type=date><select><option>S<option>M</select><p inert></p>""")
            .record("pointerover focus keydown input");
    Element date = page.find("[type=date]");

    assertRefused(() -> User.click(page.find("b")), "click: <button id=\"off\"> is disabled");
    assertRefused(
        () -> User.click(page.find("p")), "click: <p> is inert, or behind a modal dialog");
    assertRefused(() -> User.click(null), "click: the element is null; did a query find nothing?");
    assertRefused(
        () -> User.click(page.document.createElement("a")), "click: <a> is not in a document");
    assertRefused(() -> User.type(page.find("#ro"), "a"), "type: <input id=\"ro\"> is read-only");
    assertRefused(
        () -> User.type(date, "a"), "type: <input type=\"date\"> takes no typing; use fill");
    assertRefused(() -> User.fill(date, "May"), "fill: <input type=\"date\"> cannot hold \"May\"");
    assertRefused(() -> User.uncheck(date), "uncheck: <input type=\"date\"> is not a checkbox");
    assertRefused(
        () -> User.choose(page.select(), "L"), "choose: <select> has no option \"L\" among [S, M]");
    assertRefused(
        () -> User.press(date, "Ctrl+a"),
        "press: \"Ctrl+a\" is not a key, such as a, Enter, ArrowUp or Shift+Tab");
    assertThat(page.events()).isEmpty();
  }

  private static void assertRefused(Runnable action, String message) {
    assertThatThrownBy(action::run).hasMessage(message);
  }

  @Test
  void escapeClosesAModalDialog() {
    Page page = new Page("<dialog id=d><input></dialog>").record("cancel");
    page.find("dialog", HTMLDialogElement.class).showModal();
    User.press(page.input(), "Escape");

    assertThat(page.events()).isEqualTo("cancel#d");
    assertThat(page.ids(":open")).isEmpty();
  }

  @Test
  void clickPutsTheCursorAfterTheText() {
    HTMLInputElement input = new Page("<input value=a>").input();
    User.click(input);
    User.type(input, "b");

    assertThat(input.getValue()).isEqualTo("ab");
  }

  @Test
  void clickOnAnOptionChoosesIt() {
    Page page = new Page("<select id=s><option><option id=o>").record("change");
    User.click(page.find("#o"));

    assertThat(page.events()).isEqualTo("change#s");
    assertThat(page.ids(":checked")).isEqualTo("o");
  }
}
