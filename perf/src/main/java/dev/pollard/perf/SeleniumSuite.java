package dev.pollard.perf;

import dev.pollard.selenium.suite.Browser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * Runs the Selenium suite on {@code PollardDriver} and on a peer in turn, in a warm JVM. Only the
 * tests that the peer passes count, and starting the browser that they share does not.
 */
final class SeleniumSuite implements TestExecutionListener {
  private static final int WARM_UP_ROUNDS = 8;
  private static final int ROUNDS = 5;

  /**
   * Held here because the JDK keeps loggers weakly. HtmlUnit logs each error that a test provokes.
   */
  private static final Logger HTMLUNIT_LOG = Logger.getLogger("org.htmlunit");

  /** The nanoseconds of each test that has passed. */
  private final Map<String, Long> passed = new HashMap<>();

  private final List<String> failed = new ArrayList<>();
  private long start;

  private SeleniumSuite() {}

  static Estimate overChromium() {
    return over(Browser.CHROMIUM, 1);
  }

  /** HtmlUnit runs in this JVM too, so it needs as long to warm up. */
  static Estimate overHtmlUnit() {
    HTMLUNIT_LOG.setLevel(Level.OFF);
    return over(Browser.HTMLUNIT, WARM_UP_ROUNDS);
  }

  private static Estimate over(Browser peer, int peerWarmUpRounds) {
    IntStream.range(0, WARM_UP_ROUNDS).forEach(round -> run(Browser.POLLARD));
    IntStream.range(0, peerWarmUpRounds).forEach(round -> run(peer));
    List<Double> ratios = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      SeleniumSuite ours = run(Browser.POLLARD);
      SeleniumSuite theirs = run(peer);
      if (!ours.failed.isEmpty() || theirs.passed.isEmpty()) {
        throw new IllegalStateException(
            "Pollard fails " + ours.failed + ", and " + peer + " fails " + theirs.failed);
      }
      Set<String> tests = theirs.passed.keySet();
      System.err.printf(
          "%s passes %d of %d tests in %d ms, which Pollard passes in %d ms.%n",
          peer,
          tests.size(),
          ours.passed.size(),
          theirs.timeOf(tests) / 1_000_000,
          ours.timeOf(tests) / 1_000_000);
      ratios.add((double) ours.timeOf(tests) / theirs.timeOf(tests));
    }
    return Estimate.geometricMean(ratios);
  }

  private static SeleniumSuite run(Browser browser) {
    System.setProperty("browsers", browser.name());
    SeleniumSuite results = new SeleniumSuite();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectPackage(Browser.class.getPackageName()))
                .build(),
            results);
    return results;
  }

  private long timeOf(Set<String> tests) {
    return tests.stream().mapToLong(test -> Objects.requireNonNull(passed.get(test))).sum();
  }

  @Override
  public void executionStarted(TestIdentifier test) {
    start = System.nanoTime();
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    if (result.getStatus() != TestExecutionResult.Status.SUCCESSFUL) {
      failed.add(test.getDisplayName());
    } else if (test.isTest()) {
      passed.put(test.getUniqueId(), System.nanoTime() - start);
    }
  }
}
