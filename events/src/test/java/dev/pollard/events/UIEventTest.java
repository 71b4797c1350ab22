package dev.pollard.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pollard.events.internal.LegacyEvents;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UIEventTest {
  @Test
  void mouseEventKeepsItsButtonAndModifiers() {
    MouseEvent event =
        new MouseEvent(
            "click",
            MouseEventInit.builder()
                .button(2)
                .clientX(4.5)
                .shiftKey(true)
                .modifierCapsLock(true)
                .build());
    assertThat(event.getWhich()).isEqualTo(3);
    assertThat(event.getClientX()).isEqualTo(4.5);
    assertThat(Stream.of("Shift", "CapsLock", "Control", "shift").filter(event::getModifierState))
        .containsExactly("Shift", "CapsLock");
  }

  @Test
  void legacyInitReplacesValuesButNotDuringDispatch() {
    KeyboardEvent event = new KeyboardEvent("");
    event.initKeyboardEvent("keyup", true, false, null, "a", 0, true, false, false, false);
    EventTarget target = new EventTarget();
    target.addEventListener(
        "keyup",
        e -> event.initKeyboardEvent("x", false, false, null, "b", 0, false, false, false, false));
    target.dispatchEvent(event);
    assertThat(List.of(event.getType(), event.getKey(), event.getCtrlKey()))
        .containsExactly("keyup", "a", true);
  }

  @Test
  void createdEventNeedsInitializing() {
    Event event = LegacyEvents.create("CUSTOMevent", name -> null);
    assertThatThrownBy(() -> new EventTarget().dispatchEvent(event))
        .hasToString("InvalidStateError: dispatchEvent: the event was not initialized");
    ((CustomEvent) event).initCustomEvent("x", false, false, "detail");
    assertThat(new EventTarget().dispatchEvent(event)).isTrue();
    assertThat(((CustomEvent) event).getDetail()).isEqualTo("detail");
  }

  @Test
  void createEventRefusesNewerKinds() {
    assertThatThrownBy(() -> LegacyEvents.create("WheelEvent", name -> null))
        .hasToString(
            "NotSupportedError: createEvent: \"WheelEvent\" is not a kind of event that it makes");
  }
}
