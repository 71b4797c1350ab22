package dev.pollard.html.internal.handlers;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.Events;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.internal.messaging.MessagePort;
import dev.pollard.webidl.internal.SparseField;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The <a href="https://html.spec.whatwg.org/#event-handlers">event handlers</a> of targets. */
public final class EventHandlers {
  private static final SparseField<EventTarget, Map<String, EventHandler>> HANDLERS =
      new SparseField<>();

  private EventHandlers() {}

  /** The value of a property such as {@code onclick}. */
  public static @Nullable ScriptObject get(EventTarget holder, String name) {
    EventTarget target = determineTarget(holder, name);
    Map<String, EventHandler> handlers = target == null ? null : HANDLERS.get(target);
    EventHandler handler = handlers == null ? null : handlers.get(name);
    return handler == null ? null : handler.currentValue();
  }

  public static void set(EventTarget holder, String name, @Nullable ScriptObject value) {
    EventTarget target = determineTarget(holder, name);
    if (target == null) {
      return;
    }
    if (value == null) {
      deactivate(target, name);
    } else {
      activate(target, name).setValue(value);
    }
    if (target instanceof MessagePort port && name.equals("onmessage")) {
      port.start();
    }
  }

  static void attributeChanged(Element element, String name, @Nullable String value) {
    if (!isHandlerAttribute(element, name)) {
      return;
    }
    EventTarget target = determineTarget(element, name);
    if (target == null) {
      return;
    }
    if (value == null) {
      deactivate(target, name);
    } else {
      activate(target, name).setSource(value);
    }
  }

  /** Erases all of the target's listeners and handlers. */
  public static void eraseAll(EventTarget target) {
    Events.removeAllListeners(target);
    HANDLERS.set(target, null);
  }

  private static boolean isHandlerAttribute(Element element, String name) {
    return HandlerNames.GLOBAL.contains(name)
        || HandlerNames.ATTRIBUTE_ONLY.contains(name)
        || isForwarded(element, name);
  }

  private static boolean isForwarded(Element element, String name) {
    return forwardsToWindow(element) && HandlerNames.FORWARDED.contains(name);
  }

  static boolean forwardsToWindow(Element element) {
    return Tree.is(element, "body") || Tree.is(element, "frameset");
  }

  private static @Nullable EventTarget determineTarget(EventTarget holder, String name) {
    if (holder instanceof Element element && isForwarded(element, name)) {
      Page page = Page.of(element);
      return page == null ? null : page.window();
    }
    return holder;
  }

  private static EventHandler activate(EventTarget target, String name) {
    Map<String, EventHandler> handlers = HANDLERS.getOrCreate(target, t -> new HashMap<>(4));
    EventHandler handler = handlers.get(name);
    if (handler == null) {
      handler = new EventHandler(target, name);
      handlers.put(name, handler);
      target.addEventListener(HandlerNames.eventType(name), handler);
    }
    return handler;
  }

  private static void deactivate(EventTarget target, String name) {
    Map<String, EventHandler> handlers = HANDLERS.get(target);
    if (handlers != null) {
      target.removeEventListener(HandlerNames.eventType(name), handlers.remove(name));
    }
  }
}
