package dev.pollard.selenium.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementClickInterceptedException;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.Select;

class ClickTest extends SuiteCase {
  @Test
  void clickFiresTrustedEventsAtTheCentre() {
    open(
        """
        <button style="position: absolute; left: 100px; top: 300px; width: 60px; height: 20px"></button>
        <script>
          const button = document.querySelector('button');
          for (const type of ['pointerdown', 'mousedown', 'focus', 'pointerup', 'mouseup'])
            button.addEventListener(type, () => log(type));
          button.onclick = e => log(e.type, e.isTrusted, e.clientX, e.clientY, e.detail);
        </script>""");

    find("button").click();

    assertThat(log())
        .isEqualTo("pointerdown, mousedown, focus, pointerup, mouseup, click true 130 310 1");
  }

  @Test
  void checkboxesRadiosAndLabelsToggle() {
    open(
        """
        <label><input id=box type=checkbox style="opacity: 0">A long label</label>
        <input id=r1 type=radio name=r checked><input id=r2 type=radio name=r>
        <button disabled onclick="log('no')">Off</button>""");

    find("label").click();
    assertThat(find("#box").isSelected()).isTrue();
    find("#box").click();
    find("#r2").click();
    find("button").click();

    assertThat(driver.findElements(By.cssSelector(":checked"))).containsExactly(find("#r2"));
    assertThat(log()).isEmpty();
  }

  @Test
  void elementIsScrolledIntoView() {
    open(
        """
        <div id=box style="margin-top: 3000px; height: 100px; overflow: auto">
          <button style="margin-top: 500px" onclick="log(scrollY > 0, box.scrollTop > 0)">Deep</button>
        </div>""");

    find("button").click();

    assertThat(log()).isEqualTo("true true");
  }

  @Test
  void linkThatWrapsOrHoldsABlockIsHit() {
    open(
        """
        <p style="width: 150px">Some words and <a id=a href=# onclick="log(1)">a link that wraps</a> on</p>
        <a id=b href=# onclick="log(2)"><div>Block</div></a>""");

    find("#a").click();
    find("#b").click();

    assertThat(log()).isEqualTo("1, 2");
  }

  @Test
  void clickOnAComponentsSlottedTextReachesItsButton() {
    open(
        """
        <span><template shadowrootmode=open><button onclick="log('inner')"><slot></slot></button></template>Order</span>""");

    find("span").click();

    assertThat(log()).isEqualTo("inner");
  }

  @Test
  void areaOfAnImageMapIsClicked() {
    open(
        """
        <img usemap=#map src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='90' height='90'/>">
        <map name=map><area shape=rect coords=10,10,40,40 href=# onclick="log('area')"></map>""");

    find("area").click();

    assertThat(log()).isEqualTo("area");
  }

  @Test
  void hiddenElementIsNotInteractable() {
    open("<button hidden>A</button><input style='visibility: hidden'><div></div>");

    for (String selector : List.of("button", "input", "div")) {
      assertThatThrownBy(find(selector)::click).isInstanceOf(ElementNotInteractableException.class);
    }
    assertThatThrownBy(() -> find("input").sendKeys("a"))
        .isInstanceOf(ElementNotInteractableException.class);
  }

  @Test
  void coveredElementHasItsClickIntercepted() {
    open(
        "<button onclick='log(1)'>A</button><div id=cover style='position: fixed; inset: 0'></div>");

    assertThatThrownBy(find("button")::click)
        .isInstanceOf(ElementClickInterceptedException.class)
        .hasMessageContaining("Other element would receive the click: <div id=\"cover\"");

    script("cover.style.pointerEvents = 'none'");
    find("button").click();
    assertThat(log()).isEqualTo("1");
  }

  @Test
  void selectChoosesOneOption() {
    open(
        """
        <select onchange="log(value)"><option value=s>Small<optgroup label=Big>
          <option value=m>Medium<option value=l>Very  large<option disabled>None</select>""");
    Select select = new Select(find("select"));

    select.selectByVisibleText("Very large");
    select.selectByValue("m");
    select.selectByIndex(1);
    find("[disabled]").click();

    assertThat(select.getFirstSelectedOption().getText()).isEqualTo("Medium");
    assertThat(log()).isEqualTo("l, m");
  }

  @Test
  void multipleSelectTogglesOptions() {
    open("<select multiple><option selected>A<option>B<option>C</select>");
    Select select = new Select(find("select"));

    select.selectByIndex(2);
    assertThat(select.getAllSelectedOptions()).map(WebElement::getText).containsExactly("A", "C");
    select.deselectAll();
    assertThat(select.getAllSelectedOptions()).isEmpty();
  }

  @Test
  void submitSendsTheForm() {
    open("<form action=/echo><input name=q value='a b'></form>");

    find("input").submit();

    await(ExpectedConditions.titleIs("Echo"));
    assertThat(find("#query").getText()).isEqualTo("q=a+b");
  }
}
