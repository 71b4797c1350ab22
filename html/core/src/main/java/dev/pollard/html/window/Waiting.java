package dev.pollard.html.window;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.browsing.BrowsingContext;
import dev.pollard.html.internal.browsing.BrowsingGroup;
import dev.pollard.html.internal.browsing.Navigation;
import dev.pollard.html.internal.browsing.Page;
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
    EventLoop.Outcome outcome = run(() -> false, timeout);
    if (outcome == EventLoop.Outcome.INTERRUPTED) {
      throw failure("", outcome, timeout);
    }
    return outcome == EventLoop.Outcome.IDLE;
  }

  void untilLoaded() {
    Navigation navigation = context.navigation();
    EventLoop.Outcome outcome = run(() -> !navigation.isLoading(), limits.getMaxClockTime());
    LoadException failure = navigation.takeFailure();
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
    until(condition, limits.getMaxClockTime(), unmet);
  }

  /** The last argument says what is wrong while the condition does not hold. */
  void until(BooleanSupplier condition, Duration timeout, String unmet) {
    EventLoop.Outcome outcome = run(condition, timeout);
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
              unmet + " after " + inWords(limits.getMaxRealTime()) + " of real time" + clockHint();
          case INTERRUPTED -> "the thread was interrupted";
          case IDLE, CONDITION_MET -> unmet + ", and the page has nothing left to do" + hint();
        };
    List<Throwable> errors = group.errors().list();
    return new WaitException(
        operation + ": " + reason,
        group.loop().describePending(),
        errors,
        group.network().failedRequests().describeExcept(errors));
  }

  private String clockHint() {
    return group.loop().isClockHeld()
        ? " (the virtual clock stands still while a request is in flight; a page that always has one needs realClock)"
        : "";
  }

  private String hint() {
    return group.options().getScripts() ? "" : " (its scripts are off)";
  }

  private static String inWords(Duration duration) {
    return duration.toMillisPart() == 0 ? duration.toSeconds() + " s" : duration.toMillis() + " ms";
  }
}
