package dev.pollard.perf;

import dev.pollard.apps.App;
import dev.pollard.apps.Site;
import dev.pollard.html.window.Window;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Loads and uses each app in turn, in a new session each time, in a warm JVM and a running
 * Chromium.
 */
final class WarmApps {
  private static final int WARM_UP_ROUNDS = 4;
  private static final int ROUNDS = 5;

  /** For each round, each app's time over Chromium's. Both rows are made from one run. */
  private final List<List<Double>> rounds = new ArrayList<>();

  private List<App> apps = List.of();

  Estimate mean() throws Exception {
    measure();
    return Estimate.geometricMean(
        rounds.stream().map(round -> Estimate.geometricMean(round).value()).toList());
  }

  Estimate slowest() throws Exception {
    measure();
    int slowest =
        IntStream.range(0, apps.size())
            .boxed()
            .max(Comparator.comparingDouble(app -> ratioOf(app).value()))
            .orElseThrow();
    System.err.println("The slowest app is " + apps.get(slowest).name() + ".");
    return ratioOf(slowest);
  }

  private Estimate ratioOf(int app) {
    return Estimate.geometricMean(rounds.stream().map(round -> round.get(app)).toList());
  }

  private void measure() throws Exception {
    if (!rounds.isEmpty()) {
      return;
    }
    try (Site site = new Site(Programs.apps());
        Chromium chromium = new Chromium()) {
      apps = site.apps();
      for (int round = 0; round < WARM_UP_ROUNDS; round++) {
        apps.forEach(app -> use(app).close());
      }
      // Chromium starts a process for each session, so it has little to warm, and one round does.
      for (App app : apps) {
        chromium.use(app);
        chromium.closePage();
      }
      for (int round = 0; round < ROUNDS; round++) {
        List<Double> ratios = new ArrayList<>();
        for (App app : apps) {
          long start = System.nanoTime();
          use(app).close();
          long middle = System.nanoTime();
          chromium.use(app);
          chromium.closePage();
          ratios.add((double) (middle - start) / (System.nanoTime() - middle));
        }
        rounds.add(ratios);
      }
    }
  }

  /** Opens an app, and checks that it does what it should. */
  static Window use(App app) {
    Window window = Window.fromUrl(app.url(), Site.options().build());
    Answers.mustAgree(app.answerIn(window), app.expected());
    return window;
  }
}
