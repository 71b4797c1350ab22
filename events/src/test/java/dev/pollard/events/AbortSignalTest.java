package dev.pollard.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AbortSignalTest {
  private final AbortController controller = new AbortController();
  private final AbortSignal signal = controller.getSignal();
  private final List<String> log = new ArrayList<>();

  @Test
  void onlyTheFirstAbortCounts() {
    signal.addEventListener("abort", e -> log.add(signal.getReason() + " " + e.isTrusted()));
    controller.abort("first");
    controller.abort("second");
    assertThat(log).containsExactly("first true");
  }

  @Test
  void throwsTheReasonOnceAborted() {
    signal.throwIfAborted();
    controller.abort();
    assertThatThrownBy(signal::throwIfAborted).isSameAs(signal.getReason());
    assertThatThrownBy(AbortSignal.abort(7)::throwIfAborted)
        .hasToString("AbortError: The operation was aborted: 7");
  }

  @Test
  void abortRemovesListenersAndBarsNewOnes() {
    EventTarget target = new EventTarget();
    AddEventListenerOptions options = AddEventListenerOptions.builder().signal(signal).build();
    target.addEventListener("x", e -> log.add("early"), options);
    target.dispatchEvent(new Event("x"));
    controller.abort();
    target.addEventListener("x", e -> log.add("late"), options);
    target.dispatchEvent(new Event("x"));
    assertThat(log).containsExactly("early");
  }

  @Test
  void dependentSignalsAreAllAbortedBeforeAnyListenerRuns() {
    AbortSignal first = AbortSignal.any(List.of(new AbortController().getSignal(), signal));
    AbortSignal second = AbortSignal.any(List.of(first));
    signal.addEventListener("abort", e -> log.add("source sees " + second.getReason()));
    second.addEventListener("abort", e -> log.add("second"));
    first.addEventListener("abort", e -> log.add("first"));
    controller.abort("stop");
    assertThat(log).containsExactly("source sees stop", "first", "second");
  }

  @Test
  void anyTakesTheReasonOfAnAbortedSignal() {
    assertThat(AbortSignal.any(List.of(signal, AbortSignal.abort("done"))).getReason())
        .isEqualTo("done");
  }
}
