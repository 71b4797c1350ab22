package dev.pollard.perf;

import dev.pollard.apps.App;
import dev.pollard.apps.Site;
import dev.pollard.html.window.Window;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The memory that it takes to keep 20 apps open: a new JVM with no flags, against all of Chromium's
 * processes. Both are proportional set sizes, which count a shared page once, so this needs Linux.
 */
public final class OpenApps {
  private static final int APPS = 20;
  private static final int RUNS = 5;

  private OpenApps() {}

  /** Pollard's side: opens the apps, and prints the kilobytes that this process then has. */
  public static void main(String[] args) throws IOException {
    try (Site site = new Site(Path.of(args[0]))) {
      List<Window> windows = chosen(site).stream().map(WarmApps::use).toList();
      System.out.println(kilobytesOf(ProcessHandle.current()));
      windows.forEach(Window::close);
    }
  }

  static Estimate memoryShare() throws IOException {
    Path folder = Programs.apps();
    List<Double> shares = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      String ours =
          Programs.output(
              Programs.JAVA,
              "-cp",
              System.getProperty("java.class.path"),
              OpenApps.class.getName(),
              folder.toString());
      try (Site site = new Site(folder);
          Chromium chromium = new Chromium()) {
        for (App app : chosen(site)) {
          chromium.use(app);
        }
        shares.add(
            Double.parseDouble(ours) / chromium.processes().mapToLong(OpenApps::kilobytesOf).sum());
      }
    }
    return Estimate.geometricMean(shares);
  }

  /** The first of the list, which are mostly the heavier ones. */
  private static List<App> chosen(Site site) {
    return site.apps().subList(0, APPS);
  }

  private static long kilobytesOf(ProcessHandle process) {
    try (Stream<String> lines = Files.lines(Path.of("/proc/" + process.pid() + "/smaps_rollup"))) {
      return lines
          .filter(line -> line.startsWith("Pss:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException e) {
      // One that has ended stays "alive" until its parent asks, but no longer has a command.
      if (process.info().command().isPresent()) {
        throw new UncheckedIOException(e);
      }
      return 0;
    }
  }
}
