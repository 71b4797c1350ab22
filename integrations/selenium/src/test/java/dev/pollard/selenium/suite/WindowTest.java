package dev.pollard.selenium.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.ElementClickInterceptedException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.NoSuchFrameException;
import org.openqa.selenium.NoSuchWindowException;
import org.openqa.selenium.Point;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.ExpectedConditions;

class WindowTest extends SuiteCase {
  private String otherThan(String handle) {
    await(ExpectedConditions.numberOfWindowsToBe(2));
    return driver.getWindowHandles().stream()
        .filter(other -> !other.equals(handle))
        .findAny()
        .get();
  }

  @Test
  void linkOpensAWindowThatIsThenClosed() {
    open("<title>First</title><a href=/echo target=_blank>New</a>");
    String first = driver.getWindowHandle();

    find("a").click();
    assertThat(driver.getTitle()).isEqualTo("First");
    driver.switchTo().window(otherThan(first));
    await(ExpectedConditions.titleIs("Echo"));
    driver.close();

    assertThatThrownBy(driver::getTitle).isInstanceOf(NoSuchWindowException.class);
    assertThatThrownBy(() -> driver.switchTo().window("none"))
        .isInstanceOf(NoSuchWindowException.class);
    assertThat(driver.switchTo().window(first).getWindowHandles()).containsExactly(first);
  }

  @Test
  void popupTalksToItsOpenerAndClosesItself() {
    site.add("/popup", "<button onclick=\"opener.log('paid'); window.close()\">Pay</button>");
    open("<button onclick=\"window.open('/popup', 'pay')\">Open</button>");
    String first = driver.getWindowHandle();

    find("button").click();
    otherThan(first);
    driver.switchTo().window("pay");
    await(ExpectedConditions.elementToBeClickable(By.tagName("button"))).click();

    await(ExpectedConditions.numberOfWindowsToBe(1));
    driver.switchTo().window(first);
    assertThat(log()).isEqualTo("paid");
  }

  @Test
  void clickWithControlOpensANewTab() {
    open("<title>First</title><a href=/echo>New</a>");
    String first = driver.getWindowHandle();

    new Actions(driver).keyDown(Keys.CONTROL).click(find("a")).keyUp(Keys.CONTROL).perform();
    driver.switchTo().window(otherThan(first));
    await(ExpectedConditions.titleIs("Echo"));
    driver.close();

    assertThat(driver.switchTo().window(first).getTitle()).isEqualTo("First");
  }

  @Test
  void popupOutlivesItsOpener() {
    open("<button onclick=\"window.open('/echo')\">Open</button>");
    find("button").click();
    String popup = otherThan(driver.getWindowHandle());

    driver.close();

    assertThat(driver.switchTo().window(popup).getWindowHandles()).containsExactly(popup);
    assertThat(await(ExpectedConditions.titleIs("Echo"))).isTrue();
  }

  @Test
  void newTabSharesLocalButNotSessionStorage() {
    open("<script>localStorage.a = 1; sessionStorage.a = 2</script>");
    String first = driver.getWindowHandle();

    assertThat(driver.switchTo().newWindow(WindowType.TAB).getCurrentUrl())
        .isEqualTo("about:blank");
    open("");
    Object stored = script("return [localStorage.a, sessionStorage.a].join()");
    driver.close();
    driver.switchTo().window(first);

    assertThat(stored).isEqualTo("1,");
  }

  @Test
  void windowIsResizedAndMoved() {
    open("<style>@media (max-width: 700px) { p { display: none } }</style><p>Wide");
    WebDriver.Window window = driver.manage().window();
    Dimension size = window.getSize();
    try {
      window.setSize(new Dimension(600, 500));
      window.setPosition(new Point(30, 40));

      assertThat(window.getSize()).isEqualTo(new Dimension(600, 500));
      assertThat(window.getPosition()).isEqualTo(new Point(30, 40));
      await(ExpectedConditions.invisibilityOf(find("p")));
      window.minimize();
      window.fullscreen();
      window.maximize();
      assertThat(window.getSize().getWidth()).isGreaterThan(600);
    } finally {
      window.setSize(size);
    }
  }

  @Test
  void framesAreEnteredByIndexNameAndElement() {
    site.add("/inner", "<p>Inner");
    site.add("/outer", "<p>Outer</p><iframe src=/inner></iframe>");
    open("<title>Top</title><p>Top</p><iframe name=outer src=/outer></iframe>");
    WebElement top = find("p");

    driver.switchTo().frame("outer").switchTo().frame(0);
    assertThat(find("p").getText() + driver.getTitle()).isEqualTo("InnerTop");
    assertThatThrownBy(top::getText).isInstanceOf(NoSuchElementException.class);
    assertThat(driver.switchTo().parentFrame().findElement(By.tagName("p")).getText())
        .isEqualTo("Outer");
    driver.switchTo().frame(find("iframe"));
    assertThat(script("return location.pathname")).isEqualTo("/inner");
    driver.switchTo().defaultContent();

    assertThat(top.getText()).isEqualTo("Top");
    assertThatThrownBy(() -> driver.switchTo().frame(1)).isInstanceOf(NoSuchFrameException.class);
    assertThatThrownBy(() -> driver.switchTo().frame(top)).isInstanceOf(NoSuchFrameException.class);
  }

  @Test
  void coverOverAFrameInterceptsAClickInsideIt() {
    open(
        "<iframe srcdoc='<button>A</button>'></iframe><div style='position: fixed; inset: 0'></div>");
    driver.switchTo().frame(0);

    assertThatThrownBy(find("button")::click).isInstanceOf(ElementClickInterceptedException.class);
  }

  @Test
  void formInAFrameFarDownIsFilledAndSent() {
    site.add("/form", "<form action=/echo><input name=q><button>Send</button></form>");
    open(
        "<iframe src=/form style='margin: 2000px 90px; border: 9px solid; padding: 30px'></iframe>");
    driver.switchTo().frame(0);

    find("input").sendKeys("tea");
    find("button").click();

    assertThat(await(ExpectedConditions.presenceOfElementLocated(By.id("query"))).getText())
        .isEqualTo("q=tea");
  }
}
