package dev.pollard.selenium.suite;

import dev.pollard.selenium.PollardDriver;
import dev.pollard.webdriver.WebDriverServer;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Locale;
import java.util.stream.Stream;
import org.openqa.selenium.Capabilities;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.htmlunit.HtmlUnitDriver;
import org.openqa.selenium.remote.RemoteWebDriver;

/** What the suite can run on. */
public enum Browser {
  /** {@link PollardDriver}. */
  POLLARD,
  /** Selenium's own client, against {@link WebDriverServer}. */
  SERVER,
  /** Debian's chromium-driver, whose answers are the expected ones. */
  CHROMIUM,
  /** For the benchmarks. It fails some of the tests. */
  HTMLUNIT;

  private static WebDriverServer server;

  /** Those that the property {@code browsers} names: by default, the two ways into Pollard. */
  static Stream<Browser> chosen() {
    return Stream.of(System.getProperty("browsers", "pollard,server").split(","))
        .map(name -> valueOf(name.toUpperCase(Locale.ROOT)));
  }

  WebDriver start(Capabilities capabilities) {
    return switch (this) {
      case POLLARD -> new PollardDriver(capabilities);
      case SERVER -> new RemoteWebDriver(serverUrl(), capabilities, /* enableTracing= */ false);
      case CHROMIUM -> chromium(capabilities);
      case HTMLUNIT -> new HtmlUnitDriver(/* enableJavascript= */ true);
    };
  }

  private static synchronized URL serverUrl() {
    try {
      server = server == null ? WebDriverServer.builder().start() : server;
      return server.getUri().toURL();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static synchronized void stopServer() {
    if (server != null) {
      server.close();
      server = null;
    }
  }

  /** Naming both programs keeps Selenium from downloading them. */
  private static WebDriver chromium(Capabilities capabilities) {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary("/usr/bin/chromium")
            .addArguments(
                "--headless",
                "--no-sandbox",
                "--disable-dev-shm-usage",
                "--hide-scrollbars",
                "--disable-smooth-scrolling",
                "--window-size=1024,907",
                "--disable-background-networking",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    return new ChromeDriver(
        new ChromeDriverService.Builder()
            .usingDriverExecutable(new File("/usr/bin/chromedriver"))
            .build(),
        options.merge(capabilities));
  }
}
