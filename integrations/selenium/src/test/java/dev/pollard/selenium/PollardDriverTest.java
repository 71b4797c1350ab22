package dev.pollard.selenium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.html.net.Fixtures;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceResponse;
import dev.pollard.html.url.URL;
import dev.pollard.html.window.Dialogs;
import dev.pollard.html.window.WindowOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.NoSuchSessionException;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.UnsupportedCommandException;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.print.PrintOptions;
import org.openqa.selenium.remote.LocalFileDetector;
import org.openqa.selenium.remote.RemoteWebElement;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** What only Pollard does. The suite beside this has all that it shares with Chromium. */
class PollardDriverTest {
  private static final String URL = "https://shop.test/";

  private final List<WebDriver> drivers = new CopyOnWriteArrayList<>();

  private PollardDriver open(String markup, WindowOptions.Builder options) {
    ResourceLoader site = Fixtures.builder(URL).html("/", markup).build();
    PollardDriver driver = new PollardDriver(options.loader(site).build());
    drivers.add(driver);
    driver.get(URL);
    return driver;
  }

  private PollardDriver open(String markup) {
    return open(markup, WindowOptions.builder().scripts(true));
  }

  @AfterEach
  void quit() {
    drivers.forEach(WebDriver::quit);
  }

  @Test
  void implicitWaitSkipsToATimerAnHourAway() {
    WebDriver driver =
        open("<script>setTimeout(() => document.body.innerHTML = '<p>Late', 3600_000)</script>");

    driver.manage().timeouts().implicitlyWait(Duration.ofMinutes(30));
    assertThat(driver.findElements(By.tagName("p"))).isEmpty();
    driver.manage().timeouts().implicitlyWait(Duration.ofMinutes(31));
    assertThat(driver.findElement(By.tagName("p")).getText()).isEqualTo("Late");
  }

  @Test
  void implicitWaitGivesAPageThatPollsItsServerRealTime() {
    String page =
        "<script>setInterval(async () => document.body.innerHTML = await (await fetch('/job')).text(), 1000)</script>";
    AtomicInteger polls = new AtomicInteger();
    ResourceLoader site =
        request ->
            ResourceResponse.html(
                request.getUrl().getHref().equals(URL)
                    ? page
                    : polls.incrementAndGet() > 60 ? "<p>Done" : "");
    WebDriver driver =
        new PollardDriver(WindowOptions.builder().scripts(true).loader(site).build());
    drivers.add(driver);
    driver.get(URL);

    // The 61st poll is due just after the wait has run out on the page's clock.
    driver.manage().timeouts().implicitlyWait(Duration.ofMillis(60_500));

    assertThat(driver.findElement(By.tagName("p")).getText()).isEqualTo("Done");
  }

  @Test
  void pageKeepsUpWithAClientThatSleeps() throws InterruptedException {
    WebDriver driver =
        open(
            """
            <script>
              setTimeout(() => document.title = 'Soon', 100);
              setTimeout(() => document.title = 'Much later', 3600_000);
            </script>""");

    Thread.sleep(100);

    assertThat(driver.getTitle()).isEqualTo("Soon");
  }

  @Test
  void realClockRunsTimersToo() {
    WebDriver driver =
        open(
            "<script>setTimeout(() => document.title = 'Done', 30)</script>",
            WindowOptions.builder().scripts(true).realClock(true));

    assertThat(
            new WebDriverWait(driver, Duration.ofSeconds(20), Duration.ofMillis(10))
                .until(ExpectedConditions.titleIs("Done")))
        .isTrue();
  }

  @Test
  void withoutScriptsAMissingElementSaysSo() {
    WebDriver driver = open("<script>document.write('<p>')</script>", WindowOptions.builder());

    assertThat(driver.findElement(By.tagName("body")).isDisplayed()).isTrue();
    assertThatThrownBy(() -> driver.findElement(By.tagName("p")))
        .hasMessageContaining("at https://shop.test/ (scripts are off)");
  }

  @Test
  void failedNavigationNamesItsCauseAndKeepsThePage() {
    WebDriver driver = open("<title>Shop</title>");

    assertThatThrownBy(() -> driver.get(URL + "none"))
        .isInstanceOf(WebDriverException.class)
        .hasMessageContaining("no fixture");
    assertThat(driver.getTitle()).isEqualTo("Shop");
  }

  @Test
  void dialogsOfTheOptionsAnswerInPlaceOfTheClient() {
    WebDriver driver =
        open(
            "<script>document.title = confirm()</script>",
            WindowOptions.builder().scripts(true).dialogs(Dialogs.ACCEPT));

    assertThat(driver.getTitle()).isEqualTo("true");
  }

  @Test
  void quittingDismissesAnOpenAlert() {
    WebDriver driver = open("<script>alert(1); alert(2)</script>");

    driver.quit();

    assertThatThrownBy(driver::getTitle).isInstanceOf(NoSuchSessionException.class);
  }

  @Test
  void fileCanBeSentAsToARemoteBrowser(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "Milk");
    WebDriver driver =
        open(
            "<input type=file onchange='document.title = [files[0].name, files[0].size, files[0].type]'>");
    RemoteWebElement input = (RemoteWebElement) driver.findElement(By.tagName("input"));
    input.setFileDetector(new LocalFileDetector());

    input.sendKeys(file.toString());

    assertThat(driver.getTitle()).isEqualTo("a.txt,4,text/plain");
  }

  @Test
  void screenshotsAndPrintingAreUnsupported() {
    PollardDriver driver = open("<p>A");

    for (Runnable painting :
        List.<Runnable>of(
            () -> driver.getScreenshotAs(OutputType.BYTES),
            () -> driver.findElement(By.tagName("p")).getScreenshotAs(OutputType.BYTES),
            () -> driver.print(new PrintOptions()))) {
      assertThatThrownBy(painting::run).isInstanceOf(UnsupportedCommandException.class);
    }
  }

  @Test
  void sessionsRunSideBySideAndShareNothing() {
    String page =
        "<input oninput='document.cookie = value; localStorage[value] = 1; document.title = document.cookie + localStorage.length'>";

    List<CompletableFuture<String>> titles =
        Stream.of("a", "b", "c")
            .map(
                key ->
                    CompletableFuture.supplyAsync(
                        () -> {
                          WebDriver driver = open(page);
                          driver.findElement(By.tagName("input")).sendKeys(key);
                          return driver.getTitle();
                        },
                        steps -> new Thread(steps).start()))
            .toList();

    assertThat(titles).map(CompletableFuture::join).containsExactly("a1", "b1", "c1");
  }
}
