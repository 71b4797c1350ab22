package dev.pollard.html.internal.browsing;

import dev.pollard.events.Event;
import java.util.ArrayDeque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The events whose listeners are running. Each is {@code window.event} of the page that its
 * listener comes from, which need not be its target's. Only the engine knows that page, and only
 * while the listener runs, so it is asked then.
 */
final class CurrentEvents {
  private static final class Call {
    final Event event;
    final Environment targetPage;

    /** Set when another call starts inside this one. */
    @Nullable Environment listenerPage;

    Call(Event event, Environment targetPage) {
      this.event = event;
      this.targetPage = targetPage;
    }
  }

  private final ArrayDeque<Call> calls = new ArrayDeque<>();

  void enter(Event event, Environment targetPage) {
    Call outer = calls.peek();
    if (outer != null && outer.listenerPage == null) {
      outer.listenerPage = outer.targetPage.entry();
    }
    calls.push(new Call(event, targetPage));
  }

  void exit() {
    calls.pop();
  }

  @Nullable Event of(Environment page) {
    for (Call call : calls) {
      if (page == Objects.requireNonNullElseGet(call.listenerPage, call.targetPage::entry)) {
        return call.event;
      }
    }
    return null;
  }
}
