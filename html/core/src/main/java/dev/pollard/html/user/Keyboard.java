package dev.pollard.html.user;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.KeyboardEvent;
import dev.pollard.events.KeyboardEventInit;
import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.focus.Focus;
import dev.pollard.webidl.DOMException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A keyboard. Each event goes to whatever has the focus at that moment. */
final class Keyboard {
  private final Supplier<Document> focused;
  private final Set<String> held = new HashSet<>();

  /** Where each key that is down went down, unless a listener cancelled that. */
  private final Map<String, Element> struck = new HashMap<>();

  /** The argument gives the document that has the focus. */
  Keyboard(Supplier<Document> focused) {
    this.focused = focused;
  }

  static void press(Document document, Key key) {
    Keyboard keyboard = new Keyboard(() -> document);
    Deque<Key> pressed = new ArrayDeque<>();
    for (String modifier : Key.MODIFIERS) {
      if (key.holds(modifier)) {
        pressed.push(Key.parse(modifier));
        keyboard.down(pressed.element());
      }
    }
    keyboard.down(key);
    keyboard.up(key);
    pressed.forEach(keyboard::up);
  }

  /** A live view of the modifiers that are down. */
  Set<String> modifiers() {
    return Collections.unmodifiableSet(held);
  }

  void down(Key key) {
    Element first = target();
    if (Key.MODIFIERS.contains(key.name())) {
      held.add(key.name());
    }
    if (fire("keydown", key, 0)) {
      struck.put(key.code(), first);
      KeyActions.onKeyDown(target(), key);
      if (key.charCode() != 0 && fire("keypress", key, key.charCode())) {
        KeyActions.onKeyPress(target(), key);
      }
    }
  }

  void up(Key key) {
    held.remove(key.name());
    Element first = struck.remove(key.code());
    if (fire("keyup", key, 0) && first != null && target() == first) {
      KeyActions.onKeyUp(first, key);
    }
  }

  private Element target() {
    Document document = focused.get();
    return Stream.of(Focus.focusedIn(document), document.getBody(), document.getDocumentElement())
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow(
            () ->
                new DOMException("press: the document is empty", DOMException.INVALID_STATE_ERROR));
  }

  private boolean fire(String type, Key key, int charCode) {
    int keyCode = charCode == 0 ? key.keyCode() : charCode;
    KeyboardEventInit init =
        KeyboardEventInit.builder()
            .bubbles(true)
            .cancelable(true)
            .composed(true)
            .view(Tree.state(target()).window)
            .key(key.name())
            .code(key.code())
            .location(Key.MODIFIERS.contains(key.name()) ? KeyboardEvent.DOM_KEY_LOCATION_LEFT : 0)
            .keyCode(keyCode)
            .which(keyCode)
            .charCode(charCode)
            .ctrlKey(held.contains("Control"))
            .altKey(held.contains("Alt"))
            .metaKey(held.contains("Meta"))
            .shiftKey(held.contains("Shift") || key.holds("Shift"))
            .build();
    return Events.fire(target(), new KeyboardEvent(type, init));
  }
}
