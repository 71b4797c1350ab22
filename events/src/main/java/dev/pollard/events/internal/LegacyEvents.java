package dev.pollard.events.internal;

import dev.pollard.events.CompositionEvent;
import dev.pollard.events.CustomEvent;
import dev.pollard.events.Event;
import dev.pollard.events.FocusEvent;
import dev.pollard.events.KeyboardEvent;
import dev.pollard.events.MouseEvent;
import dev.pollard.events.UIEvent;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.Ascii;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The events of <a href="https://dom.spec.whatwg.org/#dom-document-createevent">createEvent</a>.
 */
public final class LegacyEvents {
  private LegacyEvents() {}

  /**
   * Makes an event that cannot be dispatched before it is initialized.
   *
   * @param otherKinds makes the events of later modules from a name in lower case, or gives null
   */
  public static Event create(String kind, Function<String, @Nullable Event> otherKinds) {
    String name = Ascii.toLower(kind);
    Event event =
        switch (name) {
          case "event", "events", "htmlevents", "svgevents" -> new Event("");
          case "compositionevent", "textevent" -> new CompositionEvent("");
          case "customevent" -> new CustomEvent("");
          case "focusevent" -> new FocusEvent("");
          case "keyboardevent" -> new KeyboardEvent("");
          case "mouseevent", "mouseevents" -> new MouseEvent("");
          case "uievent", "uievents" -> new UIEvent("");
          default -> otherKinds.apply(name);
        };
    if (event == null) {
      throw new DOMException(
          "createEvent: \"" + kind + "\" is not a kind of event that it makes",
          DOMException.NOT_SUPPORTED_ERROR);
    }
    event.initEvent("", false, false);
    Events.uninitialize(event);
    return event;
  }
}
