package dev.pollard.selenium.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.interactions.Interactive;
import org.openqa.selenium.interactions.MoveTargetOutOfBoundsException;
import org.openqa.selenium.interactions.WheelInput.ScrollOrigin;
import org.openqa.selenium.support.ui.ExpectedConditions;

class ActionsTest extends SuiteCase {
  private static final String BOXES =
      """
      <style>div { position: absolute; top: 100px; width: 100px; height: 100px }</style>
      <div id=a style="left: 100px"></div><div id=b style="left: 300px"></div>
      """;

  /** The moves take no time, since a browser would spend it waiting. */
  private Actions actions() {
    return new Actions(driver, Duration.ZERO);
  }

  private void openBoxes(String types, String details) {
    open(
        BOXES
            + "<script>for (const type of '%s'.split(' ')) addEventListener(type, e => log(type, %s))</script>"
                .formatted(types, details));
  }

  @AfterEach
  void releaseEverything() {
    if (driver instanceof Interactive interactive) {
      interactive.resetInputState();
    }
  }

  @Test
  void hoverOpensAMenu() {
    open(
        """
        <style>li a { display: none } li:hover a { display: block }</style>
        <ul style="margin-top: 400px"><li>Menu<a href=# onclick="log('chosen')">Item</a></ul>""");

    actions().moveToElement(find("li")).perform();
    assertThat(find("a").isDisplayed()).isTrue();
    find("a").click();

    assertThat(log()).isEqualTo("chosen");
  }

  @Test
  void doubleAndContextClicksHaveTheirEvents() {
    openBoxes("click dblclick contextmenu", "e.target.id, e.button, e.detail");
    script("oncontextmenu = () => false");

    actions().doubleClick(find("#a")).contextClick(find("#b")).perform();

    assertThat(log()).isEqualTo("click a 0 1, click a 0 2, dblclick a 0 2, contextmenu b 2 0");
  }

  @Test
  void offsetsCountFromTheCentreAndThePointer() {
    openBoxes("click", "e.clientX, e.clientY, e.offsetX");

    actions().moveToElement(find("#a"), -10, 20).click().moveByOffset(200, 0).click().perform();
    actions().moveToLocation(105, 110).click().perform();

    assertThat(log()).isEqualTo("click 140 170 40, click 340 170 40, click 105 110 5");
  }

  @Test
  void heldButtonTravelsBetweenElements() {
    openBoxes("mousedown mouseup click", "e.target.id || e.target.localName, e.buttons");

    actions().clickAndHold(find("#a")).moveToElement(find("#b")).release().perform();

    assertThat(log()).isEqualTo("mousedown a 1, mouseup b 0, click body 0");
  }

  @Test
  void draggableElementIsDropped() {
    openBoxes("dragstart drop dragend", "e.target.id");
    script(
        """
        a.draggable = true;
        a.ondragstart = e => e.dataTransfer.setData('text', 'tea');
        b.ondragover = e => e.preventDefault();
        b.ondrop = e => log(e.dataTransfer.getData('text'));""");

    actions()
        .clickAndHold(find("#a"))
        .moveByOffset(20, 0)
        .moveToElement(find("#b"))
        .moveByOffset(1, 0)
        .release()
        .perform();

    await(ExpectedConditions.jsReturnsValue("return logged[3]"));
    assertThat(log()).isEqualTo("dragstart a, tea, drop b, dragend a");
  }

  @Test
  void sliderFollowsTheMouse() {
    open("<input type=range max=10 oninput='log(value)' onchange='log(event.type)'>");

    actions().clickAndHold(find("input")).moveByOffset(34, 0).release().perform();

    assertThat(log()).isEqualTo("8, change");
  }

  @Test
  void modifiersStayDownUntilReleased() {
    openBoxes("click", "e.shiftKey, e.altKey");

    actions().keyDown(Keys.SHIFT).perform();
    actions().click(find("#a")).perform();
    ((Interactive) driver).resetInputState();
    actions().click(find("#b")).perform();

    assertThat(log()).isEqualTo("click true false, click false false");
  }

  @Test
  void keysCopyAndPaste() {
    open("<input id=a><input id=b>");

    actions()
        .click(find("#a"))
        .keyDown(Keys.SHIFT)
        .sendKeys("t")
        .keyUp(Keys.SHIFT)
        .sendKeys("ea")
        .keyDown(Keys.CONTROL)
        .sendKeys("a", "c")
        .keyUp(Keys.CONTROL)
        .sendKeys(Keys.TAB)
        .keyDown(Keys.CONTROL)
        .sendKeys("vv")
        .keyUp(Keys.CONTROL)
        .perform();

    assertThat(valueOf("#b")).isEqualTo("TeaTea");
  }

  @Test
  void pauseLetsTimersRun() {
    open("<button onmousedown=\"setTimeout(log, 30, 'held')\" onmouseup=\"log('up')\">A</button>");

    actions().clickAndHold(find("button")).pause(Duration.ofMillis(150)).release().perform();

    assertThat(log()).isEqualTo("held, up");
  }

  @Test
  void wheelScrollsTheBoxUnderIt() {
    open("<div id=box style='height: 100px; overflow: auto'><p style='height: 900px'></div>");

    actions().scrollFromOrigin(ScrollOrigin.fromElement(find("#box")), 0, 120).perform();

    assertThat(await(ExpectedConditions.jsReturnsValue("return box.scrollTop === 120 || null")))
        .isEqualTo(true);
  }

  @Test
  void moveOutsideTheViewportIsRefused() {
    open("");

    assertThatThrownBy(actions().moveToLocation(50_000, 10)::perform)
        .isInstanceOf(MoveTargetOutOfBoundsException.class);
  }
}
