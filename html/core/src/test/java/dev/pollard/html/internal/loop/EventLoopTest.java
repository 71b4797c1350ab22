package dev.pollard.html.internal.loop;

import static dev.pollard.html.internal.loop.EventLoop.Outcome.CLOCK_LIMIT;
import static dev.pollard.html.internal.loop.EventLoop.Outcome.CONDITION_MET;
import static dev.pollard.html.internal.loop.EventLoop.Outcome.IDLE;
import static dev.pollard.html.internal.loop.EventLoop.Outcome.INTERRUPTED;
import static dev.pollard.html.internal.loop.EventLoop.Outcome.REAL_TIME_LIMIT;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class EventLoopTest implements TaskOwner {
  private static final Duration MINUTE = Duration.ofMinutes(1);

  private final List<String> log = new ArrayList<>();
  private EventLoop loop = new EventLoop(Clock.virtual(Instant.EPOCH), Duration.ofSeconds(10));

  @Override
  public EventLoop loop() {
    return loop;
  }

  @Override
  public boolean isActive() {
    return true;
  }

  @Override
  public void reportException(Throwable exception) {
    log.add("reported " + exception.getMessage());
  }

  private Runnable logs(String name) {
    return () -> log.add(name + "@" + loop.clock().micros() / 1000);
  }

  private EventLoop.Outcome runUntilIdle() {
    return loop.run(() -> false, MINUTE, MINUTE);
  }

  @Test
  void microtasksRunBeforeTheNextTaskAndTimersInOrderOfTime() {
    loop.schedule(this, 30_000, "late", logs("late"));
    loop.schedule(this, 5, "early", logs("early"));
    loop.schedule(this, 5, "early too", logs("early too"));
    loop.queueTask(this, () -> loop.microtasks().queue(this, logs("microtask")));
    loop.queueTask(this, logs("task"));

    assertThat(runUntilIdle()).isEqualTo(IDLE);
    assertThat(log)
        .containsExactly("microtask@0", "task@0", "early@5", "early too@5", "late@30000");
  }

  @Test
  void taskThatThrowsIsReportedAndTheNextRuns() {
    loop.queueTask(
        this,
        () -> {
          throw new IllegalStateException("boom");
        });
    loop.queueTask(this, logs("next"));

    runUntilIdle();

    assertThat(log).containsExactly("reported boom", "next@0");
  }

  @Test
  void virtualTimeStandsStillWhileWorkIsInFlight() {
    CompletableFuture<String> response = new CompletableFuture<>();
    loop.whenDone(this, response, "GET /slow", (value, failure) -> logs("" + value).run());
    loop.schedule(this, 10, "timeout", logs("timeout"));

    assertThat(loop.run(() -> false, MINUTE, Duration.ofMillis(20))).isEqualTo(REAL_TIME_LIMIT);
    assertThat(loop.describePending())
        .containsExactly("GET /slow, in flight", "timeout, due in 10 ms");

    var unused = response.completeAsync(() -> "response");
    assertThat(runUntilIdle()).isEqualTo(IDLE);
    assertThat(log).containsExactly("response@0", "timeout@10");
  }

  @Test
  void advancingRunsWhatIsDueUpToAndIncludingTheEnd() {
    loop.schedule(this, 100, "at the end", logs("at the end"));
    loop.schedule(this, 101, "after", logs("after"));

    assertThat(loop.advance(Duration.ofMillis(100), MINUTE)).isEqualTo(CLOCK_LIMIT);
    assertThat(log).containsExactly("at the end@100");

    loop.advance(Duration.ofMillis(50), MINUTE);
    assertThat(loop.clock().micros()).isEqualTo(150_000);
  }

  @Test
  void endlessChainOfTasksDoesNotStarveTimers() {
    loop.queueTask(this, this::queueAgain);
    loop.schedule(this, 50, "timer", () -> log.add("timer"));

    assertThat(loop.run(() -> !log.isEmpty(), MINUTE, MINUTE)).isEqualTo(CONDITION_MET);
    assertThat(loop.run(() -> false, Duration.ofSeconds(1), MINUTE)).isEqualTo(CLOCK_LIMIT);
  }

  private void queueAgain() {
    loop.queueTask(this, this::queueAgain);
  }

  @Test
  void busyWaitOnTheVirtualClockEnds() {
    long reads = 0;
    while (loop.clock().read() < 10_000) {
      reads++;
    }
    assertThat(reads).isEqualTo(2999);
  }

  @Test
  void cancellingAnOwnerDropsItsTasksAndCancelsItsWork() {
    CompletableFuture<String> response = new CompletableFuture<>();
    loop.whenDone(this, response, "GET /", (value, failure) -> log.add("delivered"));
    loop.schedule(this, 1, "timer", logs("timer"));
    loop.queueTask(this, logs("task"));

    loop.cancelAll(this);

    assertThat(runUntilIdle()).isEqualTo(IDLE);
    assertThat(response).isCancelled();
    assertThat(log).isEmpty();
  }

  @Test
  void realClockRunsTimersInOrderAndNotEarly() {
    loop = new EventLoop(Clock.real(Instant.EPOCH), Duration.ZERO);
    loop.schedule(this, 1, "first", () -> log.add("first"));
    loop.schedule(this, 4, "second", () -> log.add("second " + (loop.clock().micros() >= 4000)));

    assertThat(runUntilIdle()).isEqualTo(IDLE);
    assertThat(log).containsExactly("first", "second true");
  }

  @Test
  void interruptEndsTheRunAndStaysSet() {
    loop.queueTask(this, Thread.currentThread()::interrupt);
    loop.queueTask(this, logs("later"));

    assertThat(runUntilIdle()).isEqualTo(INTERRUPTED);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(log).isEmpty();
  }
}
