package dev.pollard.selenium.suite;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import org.openqa.selenium.By;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.support.ui.ExpectedCondition;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The base of the suite's tests, which know only Selenium's API and run on each chosen browser. */
@ParameterizedClass(name = "{0}")
@MethodSource("dev.pollard.selenium.suite.Browser#chosen")
@ExtendWith(Rig.Starter.class)
abstract class SuiteCase {
  private static final AtomicInteger PAGES = new AtomicInteger();

  @Parameter Browser browser;
  WebDriver driver;
  Site site;

  @BeforeParameterizedClassInvocation
  static void startOutsideAnyTest(Browser browser) {
    Rig.current.driverOf(browser);
  }

  @BeforeEach
  void takeDriver() {
    site = Rig.current.site;
    driver = Rig.current.driverOf(browser);
  }

  /** Shows a new page. Its script can call {@code log}, which {@link #log} reads. */
  void open(String markup) {
    driver.get(
        site.add(
            "/page" + PAGES.incrementAndGet(),
            "<script>var logged = []; function log(...all) { logged.push(all.join(' ')) }</script>"
                + markup));
  }

  /** What the page has logged since the last call. */
  String log() {
    return (String) script("return logged.splice(0).join(', ')");
  }

  WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  String valueOf(String selector) {
    return find(selector).getDomProperty("value");
  }

  Object script(String code, Object... arguments) {
    return ((JavascriptExecutor) driver).executeScript(code, arguments);
  }

  <T> T await(ExpectedCondition<T> condition) {
    // A busy machine needs a long limit, but HtmlUnit would use it up in each test that it fails.
    Duration limit = Duration.ofSeconds(browser == Browser.HTMLUNIT ? 2 : 30);
    return new WebDriverWait(driver, limit, Duration.ofMillis(5)).until(condition);
  }
}
