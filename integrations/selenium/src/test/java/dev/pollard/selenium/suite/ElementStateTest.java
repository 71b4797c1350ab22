package dev.pollard.selenium.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Point;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;

class ElementStateTest extends SuiteCase {
  private List<String> textsOfCases() {
    return driver.findElements(By.cssSelector("body > div")).stream()
        .map(WebElement::getText)
        .toList();
  }

  @Test
  void textIsWhatAUserSees() {
    open(
        """
        <div> a  <b>b</b>
          c&nbsp;&nbsp;d<br>e<br><br>f </div>
        <div><p>a</p><p>b</p>c<ul><li>d<li>e</ul></div>
        <div><table><tr><th>a<td>b<td><td>c<tr><td>d</table></div>
        <div>a<i hidden>b</i><i style="opacity: 0">c</i><i style="visibility: hidden">d<b style="visibility: visible">e</b></i><script>0</script></div>
        <div><pre>  a\tb
         c</pre></div>
        <div style="white-space: pre-line">a   b
        c</div>
        <div><span style="text-transform: uppercase">a</span> <span style="text-transform: capitalize">it's up-to-date</span></div>
        <div><select><option>a<option>b</select></div>
        <div><input value=a><textarea>b</textarea><button>c</button></div>
        <div><details><summary>a</summary><p>b</details></div>
        <div style="display: flex"><span>a</span><span>b</span></div>
        <div hidden>a</div>""");

    assertThat(textsOfCases())
        .containsExactly(
            "a b c  d\ne\n\nf",
            "a\nb\nc\nd\ne",
            "a b c\nd",
            "ae",
            "  a b\n c",
            "a b\nc",
            "A It's Up-To-Date",
            "a\nb",
            "bc",
            "a",
            "a\nb",
            "");
  }

  @Test
  void displayedFollowsStylesAndGeometry() {
    open(
        """
        <p class=yes>a</p><p class=no hidden>a</p><div style="display: none"><p class=no>a</div>
        <p class=no style="visibility: hidden">a</p><p class=no style="opacity: 0">a</p>
        <div class=no></div><input class=no type=hidden>
        <div class=yes style="height: 0"><p class=yes style="float: left">a</div>
        <div class=no style="height: 0; overflow: hidden"><p class=no>a</div>
        <div style="height: 20px; overflow: hidden; clear: both"><p class=no style="margin-top: 90px">a</div>
        <div style="height: 20px; overflow: auto"><p class=yes style="margin-top: 90px">a</div>
        <p class=no style="position: absolute; left: -9999px">a</p>
        <p class=yes style="position: absolute; top: 5000px">a</p>""");

    for (WebElement element : driver.findElements(By.cssSelector(".yes, .no"))) {
      boolean expected = element.getDomAttribute("class").equals("yes");
      assertThat(element.isDisplayed()).as(element.getDomProperty("outerHTML")).isEqualTo(expected);
      assertThat(element.getText()).isEqualTo(expected ? "a" : "");
    }
  }

  @Test
  void attributesAndPropertiesDiffer() {
    open("<a href=/to class='a b' data-x=1></a><input value=old required=no tabindex=3>");
    WebElement link = find("a");
    WebElement input = find("input");
    input.sendKeys("er");

    assertThat(link.getDomAttribute("href")).isEqualTo("/to");
    assertThat(link.getAttribute("href")).isEqualTo(site.url("/to"));
    assertThat(link.getAttribute("class")).isEqualTo("a b");
    assertThat(link.getAttribute("data-x")).isEqualTo("1");
    assertThat(link.getAttribute("none")).isNull();
    assertThat(input.getDomAttribute("value")).isEqualTo("old");
    assertThat(input.getAttribute("value")).isEqualTo("older");
    assertThat(input.getDomAttribute("required")).isEqualTo("true");
    assertThat(input.getDomProperty("tabIndex")).isEqualTo("3");
    assertThat(input.getDomProperty("none")).isNull();
  }

  @Test
  void controlsAreEnabledAndSelected() {
    open("<fieldset disabled><input id=a></fieldset><input id=b type=checkbox checked><p>");

    assertThat(Stream.of("#a", "#b", "p").map(this::find))
        .extracting(element -> element.isEnabled() + " " + element.isSelected())
        .containsExactly("false false", "true true", "true false");
  }

  @Test
  void cssValuesAreComputed() {
    open("<p style='color: red; font-size: 2em; background-color: #0008'>a");

    assertThat(Stream.of("color", "font-size", "background-color", "display", "fontSize", "none"))
        .map(find("p")::getCssValue)
        .containsExactly("rgba(255, 0, 0, 1)", "32px", "rgba(0, 0, 0, 0.533)", "block", "32px", "");
  }

  @Test
  void rectangleIsInThePagesCoordinates() {
    open("<div style='margin: 2000px 30px; width: 100px; height: 40px; border: 5px solid'></div>");
    script("scrollTo(0, 500)");

    assertThat(find("div").getRect()).isEqualTo(new Rectangle(38, 2000, 50, 110));
    assertThat(find("div").getLocation()).isEqualTo(new Point(38, 2000));
    assertThat(find("div").getSize()).isEqualTo(new Dimension(110, 50));
  }

  @Test
  void rolesAndNamesAreComputed() {
    open(
        """
        <h2 class=c>Menu</h2><a class=c href=#>Go <img alt=home></a><nav class=c aria-label=Main></nav>
        <label>Age <input class=c type=number></label><input class=c placeholder=Find type=search>
        <span id=l>Close</span><div class=c role=button aria-labelledby=l>x</div>
        <select class=c title=Size></select><input class=c type=submit><div class=c>Plain</div>""");

    assertThat(driver.findElements(By.className("c")))
        .extracting(element -> element.getAriaRole() + ":" + element.getAccessibleName())
        .containsExactly(
            "heading:Menu",
            "link:Go home",
            "navigation:Main",
            "spinbutton:Age",
            "searchbox:Find",
            "button:Close",
            "combobox:Size",
            "button:Submit",
            "generic:");
  }
}
