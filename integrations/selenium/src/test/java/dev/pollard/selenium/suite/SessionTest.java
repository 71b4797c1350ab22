package dev.pollard.selenium.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.NoSuchSessionException;
import org.openqa.selenium.WebDriver;

class SessionTest extends SuiteCase {
  @Test
  void secondSessionHasItsOwnCapabilitiesAndCookiesAndEnds() {
    Assumptions.assumeTrue(browser != Browser.HTMLUNIT, "It would wait for ever.");
    open("<script>localStorage.mine = 1</script>");
    WebDriver other =
        browser.start(
            new ImmutableCapabilities(
                "pageLoadStrategy", "eager", "unhandledPromptBehavior", "accept"));
    try {
      other.get(
          site.add(
              "/eager",
              """
              <script async src=/stall></script>
              <button onclick="document.title = confirm() + ' ' + localStorage.length">A</button>"""));
      other.findElement(By.tagName("button")).click();

      assertThat(other.getTitle()).isEqualTo("true 0");
    } finally {
      other.quit();
    }
    assertThatThrownBy(other::getTitle).isInstanceOf(NoSuchSessionException.class);
  }
}
