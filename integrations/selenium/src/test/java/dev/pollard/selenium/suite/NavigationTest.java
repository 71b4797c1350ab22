package dev.pollard.selenium.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Date;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Cookie;
import org.openqa.selenium.InvalidArgumentException;
import org.openqa.selenium.InvalidCookieDomainException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.TimeoutException;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;

class NavigationTest extends SuiteCase {
  @Test
  void pageHasATitleAnAddressAndASource() {
    String url = site.add("/plain", "<title> Tea  room </title><p>Thé");
    driver.get(url);

    assertThat(driver.getTitle()).isEqualTo("Tea room");
    assertThat(driver.getCurrentUrl()).isEqualTo(url);
    assertThat(driver.getPageSource())
        .isEqualTo("<html><head><title> Tea  room </title></head><body><p>Thé</p></body></html>");
  }

  @Test
  void historyGoesBackAndForward() {
    site.add("/second", "<title>Second</title>");
    open("<title>First</title><a href=/second>Next</a>");

    find("a").click();
    assertThat(driver.getTitle()).isEqualTo("Second");
    driver.navigate().back();
    assertThat(driver.getTitle()).isEqualTo("First");
    driver.navigate().forward();
    assertThat(driver.getTitle()).isEqualTo("Second");
  }

  @Test
  void refreshLoadsThePageAgainAndMakesElementsStale() {
    driver.get(site.add("/changing", "<p>Old"));
    WebElement old = find("p");
    site.add("/changing", "<p>New");

    driver.navigate().refresh();

    assertThat(find("p").getText()).isEqualTo("New");
    assertThatThrownBy(old::getText).isInstanceOf(StaleElementReferenceException.class);
  }

  @Test
  void fragmentKeepsThePage() {
    open("<p id=end>End");
    WebElement paragraph = find("p");

    driver.get(driver.getCurrentUrl() + "#end");

    assertThat(paragraph).isEqualTo(find(":target"));
  }

  @Test
  void scriptThatRedirectsWhileLoadingIsFollowed() {
    open("<script>location.replace('/echo?moved')</script>");

    assertThat(find("#query").getText()).isEqualTo("moved");
  }

  @Test
  void errorStatusAndDataUrlArePages() {
    driver.get(site.url("/nowhere"));
    assertThat(driver.getTitle()).isEqualTo("Not found");
    driver.get("data:text/html,<title>Data</title>");
    assertThat(driver.getTitle()).isEqualTo("Data");
  }

  @Test
  void relativeUrlIsRefused() {
    assertThatThrownBy(() -> driver.get("/plain")).isInstanceOf(InvalidArgumentException.class);
  }

  @Test
  void timeoutsAreKept() {
    WebDriver.Timeouts timeouts = driver.manage().timeouts();
    assertThat(timeouts.getImplicitWaitTimeout()).isZero();
    assertThat(timeouts.getScriptTimeout()).hasSeconds(30);
    assertThat(timeouts.getPageLoadTimeout()).hasMinutes(5);
  }

  @Test
  void pageThatStallsTimesOutAndLeavesTheSessionUsable() {
    Assumptions.assumeTrue(browser != Browser.HTMLUNIT, "It would wait for ever.");
    driver.manage().timeouts().pageLoadTimeout(Duration.ofMillis(100));
    try {
      assertThatThrownBy(() -> driver.get(site.url("/stall"))).isInstanceOf(TimeoutException.class);
    } finally {
      driver.manage().timeouts().pageLoadTimeout(Duration.ofMinutes(5));
    }

    open("<title>Back</title>");
    assertThat(driver.getTitle()).isEqualTo("Back");
  }

  @Test
  void cookiesAreAddedSentReadAndDeleted() {
    open("<script>document.cookie = 'page=1'</script>");
    WebDriver.Options cookies = driver.manage();
    Date expiry = Date.from(Instant.now().plusSeconds(3600).truncatedTo(ChronoUnit.SECONDS));
    cookies.addCookie(
        new Cookie.Builder("token", "a=b")
            .isHttpOnly(true)
            .sameSite("Strict")
            .expiresOn(expiry)
            .build());

    Cookie token = cookies.getCookieNamed("token");
    assertThat(List.of(token.getValue(), token.getDomain(), token.getPath(), token.getSameSite()))
        .containsExactly("a=b", "127.0.0.1", "/", "Strict");
    assertThat(token.getExpiry()).isEqualTo(expiry);
    assertThat(script("return document.cookie")).isEqualTo("page=1");
    driver.get(site.url("/echo"));
    assertThat(find("#cookie").getText()).isEqualTo("page=1; token=a=b");

    cookies.deleteCookieNamed("page");
    assertThat(cookies.getCookies()).extracting(Cookie::getName).containsExactly("token");
    cookies.deleteAllCookies();
    assertThat(cookies.getCookies()).isEmpty();
    assertThat(cookies.getCookieNamed("token")).isNull();
  }

  @Test
  void cookieForAnotherDomainIsRefused() {
    open("");

    assertThatThrownBy(
            () -> driver.manage().addCookie(new Cookie("a", "b", "shop.test", "/", null)))
        .isInstanceOf(InvalidCookieDomainException.class);
  }
}
