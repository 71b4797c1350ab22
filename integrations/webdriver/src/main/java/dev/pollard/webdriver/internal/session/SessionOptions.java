package dev.pollard.webdriver.internal.session;

import static dev.pollard.webdriver.internal.protocol.ErrorCode.SESSION_NOT_CREATED;

import dev.pollard.html.net.HttpLoader;
import dev.pollard.html.net.ResourceLoader;
import dev.pollard.html.net.ResourceRequest;
import dev.pollard.html.window.LoadStage;
import dev.pollard.html.window.Profile;
import dev.pollard.html.window.WindowLimits;
import dev.pollard.html.window.WindowOptions;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Fits a window's options to a session. What the embedder has chosen is kept. */
final class SessionOptions {
  /** Longer than a local server needs, yet short enough that a client sees a "Loading…" state. */
  private static final Duration CLOCK_HOLD = Duration.ofMillis(100);

  /** The session's own timeouts end a wait. This only backs them up. */
  private static final Duration REAL_TIME = Duration.ofMinutes(10);

  private SessionOptions() {}

  static WindowOptions of(
      WindowOptions given,
      Capabilities capabilities,
      PageThread thread,
      BrowserLog log,
      AtomicLong requests) {
    UnaryOperator<ResourceRequest> counting =
        request -> {
          requests.incrementAndGet();
          return request;
        };
    WindowOptions.Builder options =
        given.toBuilder()
            .loader(loader(given.getLoader(), capabilities, thread).rewriting(counting))
            .profile(Objects.requireNonNullElseGet(given.getProfile(), Profile::new))
            .limits(limits(given.getLimits()))
            .httpCache(
                Objects.requireNonNullElse(given.getHttpCache(), isNetwork(given.getLoader())))
            .openUntil(LoadStage.LOADED)
            .onDownload(Objects.requireNonNullElse(given.getDownloadListener(), download -> {}));
    if (given.getDialogs() == WindowOptions.DEFAULT.getDialogs()) {
      options.dialogs(Prompt.shownOn(thread));
    }
    Consumer<? super Throwable> errors = given.getErrorListener();
    return options
        .onConsole(
            message -> {
              log.add(message);
              given.getConsoleListener().accept(message);
            })
        .onError(
            error -> {
              log.add(error);
              if (errors != null) {
                errors.accept(error);
              }
            })
        .build();
  }

  /** A window caches by default for these, but cannot tell once the session has wrapped them. */
  private static boolean isNetwork(@Nullable ResourceLoader given) {
    return given == null || given == ResourceLoader.standard() || given instanceof HttpLoader;
  }

  private static ResourceLoader loader(
      @Nullable ResourceLoader given, Capabilities capabilities, PageThread thread) {
    String proxy = capabilities.proxy();
    if (given != null && proxy != null) {
      throw SESSION_NOT_CREATED.because("a proxy cannot be used, since the options have a loader");
    } else if (given != null) {
      return new ClientThreadLoader(given, thread);
    }
    HttpLoader.Builder network = HttpLoader.builder();
    if (proxy != null) {
      network.proxy(proxy);
    }
    if (capabilities.acceptInsecureCerts()) {
      network.sslContext(AnyCertificate.context());
    }
    return ResourceLoader.files().orElse(network.build());
  }

  private static WindowLimits limits(WindowLimits given) {
    // As in a browser, lazy content loads only when the client scrolls to it.
    WindowLimits.Builder limits = given.toBuilder().maxLookAheads(0);
    if (given.getMaxClockHold().equals(WindowLimits.DEFAULT.getMaxClockHold())) {
      limits.maxClockHold(CLOCK_HOLD);
    }
    if (given.getMaxRealTime().equals(WindowLimits.DEFAULT.getMaxRealTime())) {
      limits.maxRealTime(REAL_TIME);
    }
    return limits.build();
  }
}
