package dev.pollard.selenium.suite;

import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.WebDriver;

/** The site and the drivers that all tests of a run share. JUnit closes it when the run ends. */
final class Rig implements AutoCloseable {
  static Rig current;

  static final class Starter implements BeforeAllCallback {
    @Override
    public void beforeAll(ExtensionContext context) {
      current =
          context
              .getRoot()
              .getStore(ExtensionContext.Namespace.GLOBAL)
              .computeIfAbsent(Rig.class, unused -> new Rig(), Rig.class);
    }
  }

  final Site site = new Site();
  private final Map<Browser, WebDriver> drivers = new EnumMap<>(Browser.class);

  WebDriver driverOf(Browser browser) {
    return drivers.computeIfAbsent(browser, unused -> browser.start(new ImmutableCapabilities()));
  }

  @Override
  public void close() {
    drivers.values().forEach(WebDriver::quit);
    Browser.stopServer();
    site.close();
  }
}
