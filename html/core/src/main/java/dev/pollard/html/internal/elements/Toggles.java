package dev.pollard.html.internal.elements;

import dev.pollard.dom.Element;
import dev.pollard.events.internal.Events;
import dev.pollard.html.elements.ToggleEvent;
import dev.pollard.html.elements.ToggleEventInit;
import dev.pollard.html.internal.browsing.ElementTasks;
import dev.pollard.webidl.internal.SparseField;
import org.jspecify.annotations.Nullable;

/** Fires {@code beforetoggle} and {@code toggle}. Toggles in one task make one event. */
final class Toggles {
  private record Pending(boolean wasOpen) {}

  private final SparseField<Element, Pending> pending = new SparseField<>();

  /** Fires {@code beforetoggle}, which can only be cancelled on opening. False if it was. */
  static boolean announce(Element element, boolean opening, @Nullable Element source) {
    ToggleEventInit init = init(!opening, opening, source).cancelable(opening).build();
    return Events.fire(element, new ToggleEvent("beforetoggle", init));
  }

  void queue(Element element, boolean open, @Nullable Element source) {
    Pending earlier = pending.get(element);
    Pending toggle = new Pending(earlier == null ? !open : earlier.wasOpen());
    pending.set(element, toggle);
    ElementTasks.queue(
        element,
        () -> {
          if (pending.get(element) == toggle) {
            pending.set(element, null);
            Events.fire(
                element, new ToggleEvent("toggle", init(toggle.wasOpen(), open, source).build()));
          }
        });
  }

  private static ToggleEventInit.Builder init(
      boolean wasOpen, boolean open, @Nullable Element source) {
    return ToggleEventInit.builder().oldState(state(wasOpen)).newState(state(open)).source(source);
  }

  private static String state(boolean open) {
    return open ? "open" : "closed";
  }
}
