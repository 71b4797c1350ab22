package dev.pollard.selenium.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.DetachedShadowRootException;
import org.openqa.selenium.InvalidSelectorException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.NoSuchShadowRootException;
import org.openqa.selenium.SearchContext;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.FindBy;
import org.openqa.selenium.support.PageFactory;
import org.openqa.selenium.support.locators.RelativeLocator;
import org.openqa.selenium.support.ui.ExpectedConditions;

class FindingTest extends SuiteCase {
  private static List<String> texts(SearchContext root, By by) {
    return root.findElements(by).stream().map(WebElement::getText).toList();
  }

  @Test
  void everyLocatorFinds() {
    open(
        """
        <p id=1st class="a b">One</p><p name=n class=b>Two</p>
        <div><a href=#> Green <b>tea</b> </a><a href=# hidden>Green tea</a><p>Three</p></div>""");

    assertThat(texts(driver, By.id("1st"))).containsExactly("One");
    assertThat(texts(driver, By.name("n"))).containsExactly("Two");
    assertThat(texts(driver, By.className("b"))).containsExactly("One", "Two");
    assertThat(texts(driver, By.tagName("p"))).containsExactly("One", "Two", "Three");
    assertThat(texts(driver, By.xpath("//p[contains(., 'T')]"))).containsExactly("Two", "Three");
    assertThat(texts(driver, By.linkText("Green tea"))).containsExactly("Green tea");
    assertThat(texts(driver, By.partialLinkText("n t"))).containsExactly("Green tea");
    assertThat(texts(find("div"), By.tagName("p"))).containsExactly("Three");
    assertThat(texts(find("div"), By.xpath("preceding-sibling::p"))).containsExactly("One", "Two");
    assertThat(find("b").findElement(By.xpath("..")).getTagName()).isEqualTo("a");
  }

  @Test
  void relativeLocatorUsesTheLayout() {
    open("<p id=a>A</p><p id=b><span>L</span> <span id=r>R</span></p><p>C</p>");

    assertThat(texts(driver, RelativeLocator.with(By.tagName("p")).below(By.id("b"))))
        .containsExactly("C");
    assertThat(texts(driver, RelativeLocator.with(By.tagName("span")).toLeftOf(By.id("r"))))
        .containsExactly("L");
  }

  @Test
  void nothingFoundAndBadSelectorsAreErrors() {
    open("<p>Text");

    assertThat(driver.findElements(By.id("none"))).isEmpty();
    assertThatThrownBy(() -> find("#none")).isInstanceOf(NoSuchElementException.class);
    for (By bad :
        List.of(
            By.cssSelector("p:"),
            By.xpath("//p["),
            By.xpath("//p/text()"),
            By.xpath("count(//p)"))) {
      assertThatThrownBy(() -> driver.findElement(bad))
          .isInstanceOf(InvalidSelectorException.class);
    }
  }

  @Test
  void removedElementIsStale() {
    open("<p>Gone");
    WebElement paragraph = find("p");
    script("arguments[0].remove()", paragraph);

    assertThatThrownBy(paragraph::click).isInstanceOf(StaleElementReferenceException.class);
    assertThatThrownBy(paragraph::isDisplayed).isInstanceOf(StaleElementReferenceException.class);
    assertThat(await(ExpectedConditions.stalenessOf(paragraph))).isTrue();
  }

  @Test
  void shadowRootIsSearchedClickedAndDetached() {
    open(
        """
        <div id=host><template shadowrootmode=open>
          <button onclick="log('inner')" style="padding-right: 300px">Say <slot></slot></button><input>
        </template><b>hello</b></div><p>""");
    SearchContext shadow = find("#host").getShadowRoot();

    shadow.findElement(By.cssSelector("button")).click();
    shadow.findElement(By.cssSelector("input")).sendKeys("x");

    assertThat(log()).isEqualTo("inner");
    assertThat(shadow.findElement(By.cssSelector("input")).getDomProperty("value")).isEqualTo("x");
    assertThat(texts(shadow, By.cssSelector("button"))).containsExactly("Say hello");
    assertThat(find("#host").getText()).isEqualTo("Say hello");
    assertThatThrownBy(find("p")::getShadowRoot).isInstanceOf(NoSuchShadowRootException.class);
    script("host.remove()");
    assertThatThrownBy(() -> shadow.findElement(By.cssSelector("button")))
        .isInstanceOf(DetachedShadowRootException.class);
  }

  @Test
  void activeElementFollowsTheFocus() {
    open("<input id=a><input id=b>");
    assertThat(driver.switchTo().activeElement().getTagName()).isEqualTo("body");

    find("#a").sendKeys(Keys.TAB);

    assertThat(driver.switchTo().activeElement()).isEqualTo(find("#b"));
  }

  @Test
  void implicitWaitOutlastsATimer() {
    open("<button onclick=\"setTimeout(() => this.outerHTML = '<p>Late', 200)\">Go</button>");
    driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
    try {
      find("button").click();

      assertThat(find("p").getText()).isEqualTo("Late");
    } finally {
      driver.manage().timeouts().implicitlyWait(Duration.ZERO);
    }
  }

  @Test
  void explicitWaitSeesTimersAndRequests() {
    site.add("/news", "Fresh");
    open(
        """
        <p hidden></p><button onclick="setTimeout(show, 50)">Go</button>
        <script>
          function show() {
            const request = new XMLHttpRequest(), p = document.querySelector('p');
            request.onload = () => { p.innerHTML = request.responseText; p.hidden = false };
            request.open('GET', '/news');
            request.send();
          }
        </script>""");

    await(ExpectedConditions.elementToBeClickable(By.tagName("button"))).click();

    assertThat(await(ExpectedConditions.visibilityOf(find("p"))).getText()).isEqualTo("Fresh");
  }

  public static class LoginPage {
    @FindBy(name = "user")
    WebElement user;

    @FindBy(css = "button")
    WebElement submit;

    @FindBy(tagName = "pre")
    List<WebElement> answer;
  }

  @Test
  void pageObjectLogsIn() {
    open("<form action=/echo method=post><input name=user><button name=go>In</button></form>");
    LoginPage page = PageFactory.initElements(driver, LoginPage.class);

    page.user.sendKeys("Ada L");
    page.submit.click();

    await(ExpectedConditions.titleIs("Echo"));
    assertThat(page.answer.get(2).getText()).isEqualTo("user=Ada+L&go=");
  }
}
