package dev.pollard.selenium.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Alert;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.NoAlertPresentException;
import org.openqa.selenium.UnhandledAlertException;
import org.openqa.selenium.support.ui.ExpectedConditions;

class AlertTest extends SuiteCase {
  private Alert alert() {
    return await(ExpectedConditions.alertIsPresent());
  }

  @Test
  void alertStopsThePageUntilItIsAccepted() {
    open("<button onclick=\"alert('One'); alert('Two'); log('done')\">A</button>");

    find("button").click();
    assertThat(alert().getText()).isEqualTo("One");
    assertThatThrownBy(() -> alert().sendKeys("x"))
        .isInstanceOf(ElementNotInteractableException.class);
    alert().accept();
    assertThat(alert().getText()).isEqualTo("Two");
    alert().dismiss();

    assertThat(log()).isEqualTo("done");
    assertThatThrownBy(driver.switchTo()::alert).isInstanceOf(NoAlertPresentException.class);
  }

  @Test
  void confirmDecidesWhetherALinkIsFollowed() {
    open("<title>Here</title><a href=/echo onclick=\"return confirm('Sure?')\">Go</a>");

    find("a").click();
    alert().dismiss();
    assertThat(driver.getTitle()).isEqualTo("Here");
    find("a").click();
    alert().accept();

    assertThat(await(ExpectedConditions.titleIs("Echo"))).isTrue();
  }

  @Test
  void promptTakesText() {
    open("<button onclick=\"log(String(prompt('Name?', 'Nobody')))\">A</button>");

    find("button").click();
    Alert prompt = alert();
    prompt.sendKeys("Ada");
    prompt.accept();
    find("button").click();
    alert().dismiss();

    assertThat(log()).isEqualTo("Ada, null");
  }

  @Test
  void alertsComeFromLoadingTimersAndScripts() {
    Assumptions.assumeTrue(
        browser != Browser.HTMLUNIT, "Its 5 s of waiting would skew the benchmark.");
    open("<script>alert('Loading'); setTimeout(alert, 30, 'Timer')</script>");
    assertThat(alert().getText()).isEqualTo("Loading");
    alert().accept();
    assertThat(alert().getText()).isEqualTo("Timer");
    alert().accept();

    assertThat(script("alert('Script')")).isNull();
    assertThat(alert().getText()).isEqualTo("Script");
    alert().accept();
  }

  @Test
  void unhandledAlertIsDismissedAndReported() {
    open("<button onclick=\"log(confirm('Sure?'))\">A</button>");
    find("button").click();
    alert();

    assertThatThrownBy(driver::getTitle)
        .isInstanceOfSatisfying(
            UnhandledAlertException.class, e -> assertThat(e.getAlertText()).isEqualTo("Sure?"));
    assertThat(log()).isEqualTo("false");
  }
}
