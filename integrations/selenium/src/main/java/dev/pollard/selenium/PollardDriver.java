package dev.pollard.selenium;

import dev.pollard.html.window.WindowOptions;
import dev.pollard.webdriver.WebDriverEndpoint;
import org.openqa.selenium.Capabilities;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.remote.RemoteWebDriver;

/**
 * A Selenium driver whose browser is Pollard, in this process and with no port.
 *
 * <pre>{@code
 * WebDriver driver = new PollardDriver();
 * driver.get("https://example.com/");
 * driver.findElement(By.linkText("More")).click();
 * driver.quit();
 * }</pre>
 *
 * <p>It is a {@link RemoteWebDriver} that calls a {@link WebDriverEndpoint} directly, so it behaves
 * exactly as a client of {@code pollard webdriver} does.
 */
public class PollardDriver extends RemoteWebDriver {
  private static final WindowOptions WITH_SCRIPTS = WindowOptions.builder().scripts(true).build();

  /** A driver whose pages run their scripts and use the network. */
  public PollardDriver() {
    this(WITH_SCRIPTS);
  }

  /**
   * A driver whose windows have these options, such as a loader that answers from fixtures. Pages
   * run their scripts only if the options say so.
   */
  public PollardDriver(WindowOptions options) {
    this(options, new ImmutableCapabilities());
  }

  /** As {@link #PollardDriver()}, with capabilities such as the strategy for loading pages. */
  public PollardDriver(Capabilities capabilities) {
    this(WITH_SCRIPTS, capabilities);
  }

  /** A driver with both options and capabilities. */
  public PollardDriver(WindowOptions options, Capabilities capabilities) {
    super(DirectClient.executorFor(new WebDriverEndpoint(options, 1)), capabilities);
  }
}
