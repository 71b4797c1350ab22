package dev.pollard.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EventTargetTest {
  private static final class Box extends EventTarget {
    private final EventTarget parent;

    Box(EventTarget parent) {
      this.parent = parent;
    }

    @Override
    protected EventTarget getEventParent(Event event) {
      return parent;
    }
  }

  private final List<String> log = new ArrayList<>();
  private final Box outer = new Box(null);
  private final Box inner = new Box(outer);

  private static Event bubbling() {
    return new Event("x", EventInit.builder().bubbles(true).cancelable(true).build());
  }

  @Test
  void eventGoesDownThenUp() {
    outer.addEventListener("x", e -> log.add("up " + e.getEventPhase()));
    inner.addEventListener("x", e -> log.add("at " + e.getEventPhase()));
    inner.addEventListener("x", e -> log.add("capture " + e.getEventPhase()), true);
    outer.addEventListener("x", e -> log.add("down " + e.getEventPhase()), true);

    inner.dispatchEvent(bubbling());

    assertThat(log).containsExactly("down 1", "capture 2", "at 2", "up 3");
  }

  @Test
  void listenerAddedFurtherDownThePathIsCalled() {
    outer.addEventListener(
        "x", e -> inner.addEventListener("x", later -> log.add("down"), true), true);

    inner.dispatchEvent(bubbling());

    assertThat(log).containsExactly("down");
  }

  @Test
  void listenerAddedDuringDispatchWaitsAndRemovedOneIsSkipped() {
    EventListener second = e -> log.add("second");
    inner.addEventListener(
        "x",
        e -> {
          inner.removeEventListener("x", second);
          inner.addEventListener("x", later -> log.add("added"));
          outer.addEventListener("x", later -> log.add("outer"));
        });
    inner.addEventListener("x", second);

    inner.dispatchEvent(bubbling());

    assertThat(log).containsExactly("outer");
  }

  @Test
  void onceListenerRunsOnceAndPassiveOneCannotCancel() {
    inner.addEventListener(
        "x",
        e -> {
          log.add("called");
          e.preventDefault();
        },
        AddEventListenerOptions.builder().once(true).passive(true).build());

    assertThat(inner.dispatchEvent(bubbling())).isTrue();
    inner.dispatchEvent(bubbling());

    assertThat(log).containsExactly("called");
  }

  @Test
  void throwingListenerIsReportedAndStopsNoOther() {
    inner.setErrorHandler(e -> log.add(e.getMessage()));
    inner.addEventListener(
        "x",
        e -> {
          throw new IllegalStateException("broken");
        });
    inner.addEventListener("x", e -> log.add("next"));

    inner.dispatchEvent(bubbling());

    assertThat(log).containsExactly("broken", "next");
  }

  @Test
  void eventCannotBeDispatchedTwiceAtOnce() {
    inner.setErrorHandler(e -> log.add(e.toString()));
    inner.addEventListener("x", outer::dispatchEvent);

    inner.dispatchEvent(bubbling());

    assertThat(log)
        .containsExactly("InvalidStateError: dispatchEvent: the event is being dispatched already");
  }
}
