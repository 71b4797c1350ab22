package dev.pollard.perf;

import dev.pollard.apps.Site;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/**
 * Whole processes, from their start to their end: {@code ./pollard} in turns with a peer's program.
 */
final class ColdStart {
  private static final int PAIRS = 15;
  private static final Duration UNTIMED = Duration.ofSeconds(15);
  private static final String PAGE = "examples/samples/shop.html";

  private ColdStart() {}

  /** Loads Swagger UI, and waits for its operations to show. */
  static Estimate firstPage() throws Exception {
    try (Site site = new Site(Programs.apps())) {
      String url =
          site.apps().stream()
              .filter(app -> app.name().equals("swagger-ui"))
              .findAny()
              .orElseThrow()
              .url();
      String operation = ".opblock-summary-description";
      String text = "T.until('" + operation + "').then(T.text)";
      return timeRatio(
          () ->
              Programs.output("./pollard", "eval", text, url, "--scripts", "--wait-for", operation),
          () -> {
            try (Chromium chromium = new Chromium()) {
              chromium.open(url);
              return chromium.evaluate(text).toString();
            }
          });
    }
  }

  static Estimate firstEval() throws Exception {
    return timeRatio(
        () -> Programs.output("./pollard", "eval", "1+1", PAGE),
        () -> Programs.output("node", Programs.peerScript("jsdom.js"), "1+1", PAGE));
  }

  /** The first pairs are not timed. The launcher makes its archive meanwhile, on the other core. */
  private static Estimate timeRatio(Callable<String> pollard, Callable<String> peer)
      throws Exception {
    long start = System.nanoTime();
    while (System.nanoTime() - start < UNTIMED.toNanos()) {
      Answers.mustAgree(pollard.call(), peer.call());
    }
    List<Double> ratios = new ArrayList<>();
    for (int pair = 0; pair < PAIRS; pair++) {
      ratios.add((double) nanosOf(pollard) / nanosOf(peer));
    }
    return Estimate.geometricMean(ratios);
  }

  private static long nanosOf(Callable<?> work) throws Exception {
    long start = System.nanoTime();
    work.call();
    return System.nanoTime() - start;
  }
}
