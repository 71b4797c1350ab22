package dev.pollard.wpt;

import com.google.gson.Gson;
import dev.pollard.html.scripting.ScriptLimitException;
import dev.pollard.html.scripting.ScriptLimits;
import dev.pollard.html.window.LoadException;
import dev.pollard.html.window.WaitException;
import dev.pollard.html.window.Window;
import dev.pollard.html.window.WindowLimits;
import dev.pollard.html.window.WindowOptions;
import dev.pollard.wpt.results.PageResult;
import dev.pollard.wpt.results.Subtest;
import dev.pollard.wpt.server.Checkout;
import dev.pollard.wpt.server.CheckoutLoader;
import dev.pollard.wpt.server.TestPages;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Opens one test page in a window of its own, and waits for testharness.js to report. */
final class PageRun {
  /** What testharnessreport.js sends. */
  private record Report(
      PageResult.Status status, @Nullable String message, List<Subtest> subtests) {}

  private static final String REPORTER = readReporter();

  /** Longer than the minute after which testharness.js gives up on a slow test by itself. */
  private static final Duration CLOCK_TIME = Duration.ofSeconds(65);

  private final Checkout checkout;
  private final String id;
  private final Duration timeout;
  private final long start = System.nanoTime();
  private final List<Throwable> errors = new ArrayList<>();
  private @Nullable Report report;

  PageRun(Checkout checkout, String id, Duration timeout) {
    this.checkout = checkout;
    this.id = id;
    this.timeout = timeout;
  }

  PageResult run() {
    String problem = "";
    try (Window window = Window.fromUrl(TestPages.urlOf(id), options())) {
      window.waitUntil(() -> report != null || scriptWasStopped());
    } catch (WaitException | ScriptLimitException e) {
      problem = String.valueOf(e.getMessage());
    } catch (LoadException e) {
      return failure(PageResult.Status.ERROR, String.valueOf(e.getMessage()));
    }
    if (scriptWasStopped()) {
      // Whatever testharness.js says, it has not seen the rest of that script's tests.
      return result(PageResult.Status.TIMEOUT, "a script ran into a limit", subtests());
    }
    if (report == null) {
      return failure(PageResult.Status.TIMEOUT, "no results: " + problem);
    }
    PageResult.Status status = report.status();
    return status == PageResult.Status.OK && subtests().isEmpty()
        ? failure(PageResult.Status.ERROR, "no subtests")
        : result(status, report.message(), subtests());
  }

  PageResult failure(PageResult.Status status, String message) {
    return result(status, message, List.of());
  }

  private PageResult result(
      PageResult.Status status, @Nullable String message, List<Subtest> subtests) {
    return new PageResult(
        id, status, message, subtests, Duration.ofNanos(System.nanoTime() - start));
  }

  private List<Subtest> subtests() {
    return report == null ? List.of() : report.subtests();
  }

  private boolean scriptWasStopped() {
    return errors.stream().anyMatch(ScriptLimitException.class::isInstance);
  }

  private WindowOptions options() {
    return WindowOptions.builder()
        .scripts(true)
        .loader(new CheckoutLoader(checkout, REPORTER))
        .limits(
            WindowLimits.builder()
                .maxClockTime(CLOCK_TIME)
                .maxRealTime(timeout)
                .maxNavigations(1000)
                .maxLookAheads(0)
                .build())
        .scriptLimits(ScriptLimits.builder().maxTime(timeout).build())
        .media(new SampleMedia())
        .onNewPage(window -> window.expose("__pollardReport", this::receive))
        .onConsole(message -> {})
        .onError(errors::add)
        .build();
  }

  private @Nullable Object receive(List<@Nullable Object> arguments) {
    if (report == null) {
      report = new Gson().fromJson(String.valueOf(arguments.get(0)), Report.class);
    }
    return null;
  }

  private static String readReporter() {
    try (InputStream script = PageRun.class.getResourceAsStream("testharnessreport.js")) {
      return new String(Objects.requireNonNull(script).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
