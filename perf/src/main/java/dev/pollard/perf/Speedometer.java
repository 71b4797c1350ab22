package dev.pollard.perf;

import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.scripting.ScriptLimits;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowLimits;
import dev.pollard.html.window.WindowOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * The default suites of WebKit's Speedometer, each in Pollard and then in Chromium, on the real
 * clock.
 */
final class Speedometer {
  private static final String SITE = "https://speedometer.test/";
  private static final int ITERATIONS = 4;
  private static final Duration LIMIT = Duration.ofMinutes(3);
  private static final String ENDED = "[data-benchmark-state=DONE], [data-benchmark-state=ERROR]";
  private static final String SUITES =
      """
      TodoMVC-JavaScript-ES5 TodoMVC-JavaScript-ES6-Webpack-Complex-DOM TodoMVC-WebComponents
      TodoMVC-React-Complex-DOM TodoMVC-React-Redux TodoMVC-Backbone
      TodoMVC-Angular-Complex-DOM TodoMVC-Vue TodoMVC-jQuery TodoMVC-Preact-Complex-DOM
      TodoMVC-Svelte-Complex-DOM TodoMVC-Lit-Complex-DOM NewsSite-Next NewsSite-Nuxt
      Editor-CodeMirror Editor-TipTap Charts-observable-plot Charts-chartjs
      React-Stockcharts-SVG Perf-Dashboard
      """;

  private Speedometer() {}

  /** The error is that of the mean over the suites, so it is mostly their spread. */
  static Estimate timeRatio() throws IOException {
    Path checkout = checkout();
    List<Double> ratios = new ArrayList<>();
    try (Chromium chromium = new Chromium()) {
      for (String suite : SUITES.strip().split("\\s+", -1)) {
        double ours = inPollard(checkout, suite);
        double theirs = inChromium(chromium, checkout, suite);
        System.err.printf(Locale.ROOT, "%s: %.0f ms, and %.0f in Chromium%n", suite, ours, theirs);
        ratios.add(ours / theirs);
      }
    }
    return Estimate.geometricMean(ratios);
  }

  private static Path checkout() throws IOException {
    Path folder =
        Path.of(
            Objects.requireNonNullElse(
                System.getenv("POLLARD_SPEEDOMETER"),
                System.getProperty("user.home") + "/.cache/pollard/speedometer"));
    if (!Files.exists(folder.resolve("index.html"))) {
      throw new IOException(
          "there is no checkout of Speedometer in "
              + folder
              + "; see docs/reference/performance.md");
    }
    return folder;
  }

  private static double inPollard(Path checkout, String suite) {
    WindowOptions options =
        WindowOptions.builder()
            .scripts(true)
            .realClock(true)
            .loader(ResourceLoader.folder(SITE, checkout))
            .scriptLimits(ScriptLimits.builder().maxTime(LIMIT).build())
            .limits(
                WindowLimits.builder()
                    .maxClockTime(LIMIT)
                    .maxRealTime(LIMIT)
                    .maxNavigations(200)
                    .build())
            .build();
    try (Window window = Window.fromUrl(urlOf(suite), options)) {
      window.waitUntil(
          () ->
              !window.getErrors().isEmpty()
                  || Objects.requireNonNull(window.getDocument().getBody()).matches(ENDED));
      if (!window.getErrors().isEmpty()) {
        throw new IllegalStateException(suite + " failed", window.getErrors().get(0));
      }
      return Double.parseDouble(String.valueOf(window.evaluate(medianOf(suite))));
    }
  }

  private static double inChromium(Chromium chromium, Path checkout, String suite)
      throws IOException {
    chromium.open(urlOf(suite), checkout);
    chromium.evaluate(
        "new Promise(done => setInterval(() => document.body.matches('%s') && done(), 200))"
            .formatted(ENDED));
    double millis = chromium.evaluate(medianOf(suite)).getAsDouble();
    chromium.closePage();
    return millis;
  }

  private static String urlOf(String suite) {
    return SITE + "index.html?startAutomatically&iterationCount=" + ITERATIONS + "&suites=" + suite;
  }

  /** A script for the median time of the iterations after the first. */
  private static String medianOf(String suite) {
    return "benchmarkClient.metrics['%s'].values.slice(1).sort((a, b) => a - b)[%d]"
        .formatted(suite, (ITERATIONS - 1) / 2);
  }
}
