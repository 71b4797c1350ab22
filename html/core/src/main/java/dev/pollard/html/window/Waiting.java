package dev.pollard.html.window;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.browsing.BrowsingContext;
import dev.pollard.html.internal.browsing.BrowsingGroup;
import dev.pollard.html.internal.browsing.LookAhead;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.fetch.FetchResponse;
import dev.pollard.html.internal.loop.EventLoop;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a window's event loop on behalf of its caller, and explains a wait that fails. */
final class Waiting {
  private final BrowsingContext context;
  private final BrowsingGroup group;
  private final WindowLimits limits;
  private final String operation;
  private @Nullable Duration waitedWhenParsed;

  Waiting(Window window, String operation) {
    context = Page.of(window).context();
    group = context.group();
    limits = group.options().getLimits();
    this.operation = operation;
    if (context.isDestroyed()) {
      throw new IllegalStateException(operation + ": the window is closed");
    }
    if (group.loop().isBusy()) {
      throw new IllegalStateException(
          operation + ": cannot wait inside a task, listener or script of the same window");
    }
    group.startWait();
  }

  boolean untilIdle(Duration timeout) {
    EventLoop.Outcome outcome =
        LookAhead.during(
            group, () -> group.loop().runUntilIdle(checked(timeout), limits.getMaxRealTime()));
    if (outcome == EventLoop.Outcome.INTERRUPTED) {
      throw failure("", outcome, timeout);
    }
    return outcome == EventLoop.Outcome.IDLE;
  }

  void untilLoaded() {
    until(LoadStage.LOADED);
  }

  void untilOpen() {
    until(group.options().getOpenUntil());
  }

  /** It does not wait for ever for a frame or an image that stalls. */
  private void until(LoadStage stage) {
    untilPage(() -> context.navigation().hasReached(stage) || isLoadOverdue());
    if (!context.navigation().hasReached(stage) && isLoadOverdue()) {
      group
          .errors()
          .add(
              new LoadException(
                  pageUrl(),
                  "the load event of "
                      + pageUrl()
                      + " still waits after "
                      + inWords(limits.getMaxLoadDelay())
                      + ": "
                      + group.loop().describePending().get(0),
                  null));
    }
  }

  private boolean isLoadOverdue() {
    if (!context.navigation().hasReached(LoadStage.PARSED)) {
      waitedWhenParsed = null;
      return false;
    }
    Duration waited = group.loop().timeWaited();
    waitedWhenParsed = waitedWhenParsed == null ? waited : waitedWhenParsed;
    return group.loop().hasRequests()
        && waited.minus(waitedWhenParsed).compareTo(limits.getMaxLoadDelay()) > 0;
  }

  Download untilDownload() {
    until(group.downloads()::hasUntaken, "no download has come");
    return group.downloads().take();
  }

  private void untilPage(BooleanSupplier arrived) {
    EventLoop.Outcome outcome = run(arrived, limits.getMaxClockTime());
    LoadException failure = context.navigation().takeFailure();
    if (failure != null) {
      throw failure;
    }
    // A page that calls document.open and never closes it is as loaded as it will ever be.
    if (outcome != EventLoop.Outcome.CONDITION_MET && outcome != EventLoop.Outcome.IDLE) {
      throw failure("the page has not loaded", outcome, limits.getMaxClockTime());
    }
  }

  void advance(Duration duration) {
    Duration realTime = limits.getMaxRealTime();
    if (group.options().getRealClock()) {
      realTime = realTime.plus(duration);
    }
    EventLoop.Outcome outcome = group.loop().advance(checked(duration), realTime);
    if (outcome != EventLoop.Outcome.CLOCK_LIMIT) {
      throw failure("the clock did not get there", outcome, duration);
    }
  }

  <T extends Element> T untilMatch(String selector, Class<T> type, Duration timeout) {
    String none = type == Element.class ? "nothing" : "no " + type.getSimpleName();
    Supplier<@Nullable T> match =
        () -> context.window().getDocument().querySelector(selector, type);
    until(() -> match.get() != null, timeout, none + " matches \"" + selector + "\"");
    return Objects.requireNonNull(match.get());
  }

  void until(BooleanSupplier condition, String unmet) {
    Duration timeout = limits.getMaxClockTime();
    requireMet(run(condition, timeout), timeout, unmet);
  }

  /** The last argument says what is wrong while the condition does not hold. */
  void until(BooleanSupplier condition, Duration timeout, String unmet) {
    requireMet(LookAhead.during(group, () -> run(condition, timeout)), timeout, unmet);
  }

  private void requireMet(EventLoop.Outcome outcome, Duration timeout, String unmet) {
    if (outcome != EventLoop.Outcome.CONDITION_MET) {
      throw failure(unmet, outcome, timeout);
    }
  }

  private EventLoop.Outcome run(BooleanSupplier condition, Duration timeout) {
    return group.loop().run(condition, checked(timeout), limits.getMaxRealTime());
  }

  private Duration checked(Duration duration) {
    if (duration.isNegative()) {
      throw new IllegalArgumentException(operation + ": " + duration + " is negative");
    }
    return duration;
  }

  private WaitException failure(String unmet, EventLoop.Outcome outcome, Duration timeout) {
    String reason =
        switch (outcome) {
          case CLOCK_LIMIT -> unmet + " after " + inWords(timeout) + " on the window's clock";
          case REAL_TIME_LIMIT ->
              unmet + " after " + inWords(limits.getMaxRealTime()) + " of real time";
          case INTERRUPTED -> "the thread was interrupted";
          case IDLE, CONDITION_MET -> unmet + ", and the page has nothing left to do" + hint();
        };
    List<Throwable> errors = group.errors().list();
    return new WaitException(
        operation + ": " + reason,
        describePage(),
        group.loop().describePending(),
        errors,
        group.network().failedRequests().describeExcept(errors));
  }

  /** A line about the page, or none if it has no URL of its own. */
  private List<String> describePage() {
    FetchResponse response = context.page().load().response();
    if (response != null && response.status() >= 400) {
      return List.of(
          (pageUrl()
                  + ", which came with the status "
                  + response.status()
                  + " "
                  + response.statusText())
              .strip());
    }
    return pageUrl().equals("about:blank") ? List.of() : List.of(pageUrl());
  }

  private String pageUrl() {
    return DocumentURLs.url(context.page().document()).withoutCredentials().href();
  }

  private String hint() {
    return group.options().getScripts() ? "" : " (its scripts are off)";
  }

  private static String inWords(Duration duration) {
    return duration.toMillisPart() == 0 ? duration.toSeconds() + " s" : duration.toMillis() + " ms";
  }
}
