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
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** A keyboard. Each event goes to whatever has the focus at that moment. */
final class Keyboard {
  private final Document document;
  private final Set<String> held = new HashSet<>();

  private Keyboard(Document document) {
    this.document = document;
  }

  static void press(Document document, Key key) {
    Keyboard keyboard = new Keyboard(document);
    Deque<Key> pressed = new ArrayDeque<>();
    for (String modifier : Key.MODIFIERS) {
      if (key.holds(modifier)) {
        pressed.push(Key.parse(modifier));
        keyboard.down(pressed.element());
      }
    }
    keyboard.strike(key);
    pressed.forEach(keyboard::up);
  }

  private void strike(Key key) {
    Element first = target();
    boolean allowed = down(key);
    if (allowed) {
      KeyActions.onKeyDown(target(), key);
      if (key.charCode() != 0 && fire("keypress", key, key.charCode())) {
        KeyActions.onKeyPress(target(), key);
      }
    }
    if (up(key) && allowed && target() == first) {
      KeyActions.onKeyUp(first, key);
    }
  }

  private boolean down(Key key) {
    held.add(key.name());
    return fire("keydown", key, 0);
  }

  private boolean up(Key key) {
    held.remove(key.name());
    return fire("keyup", key, 0);
  }

  private Element target() {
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
            .view(Tree.state(document).window)
            .key(key.name())
            .code(key.code())
            .location(Key.MODIFIERS.contains(key.name()) ? KeyboardEvent.DOM_KEY_LOCATION_LEFT : 0)
            .keyCode(keyCode)
            .which(keyCode)
            .charCode(charCode)
            .ctrlKey(held.contains("Control"))
            .altKey(held.contains("Alt"))
            .metaKey(held.contains("Meta"))
            .shiftKey(held.contains("Shift"))
            .build();
    return Events.fire(target(), new KeyboardEvent(type, init));
  }
}
