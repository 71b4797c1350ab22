package dev.pollard.html.internal.handlers;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Namespaces;
import dev.pollard.events.Event;
import dev.pollard.events.EventListener;
import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.Hosted;
import dev.pollard.html.events.ErrorEvent;
import dev.pollard.html.internal.browsing.BeforeUnloadEvent;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.engine.RealmHost;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.internal.engine.SourceText;
import dev.pollard.html.internal.forms.FormOwner;
import dev.pollard.html.scripting.ScriptException;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.html.window.Window;
import dev.pollard.webidl.internal.Global;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One event handler, which keeps its place among the listeners while its value changes. */
final class EventHandler implements EventListener, Hosted {
  private static final List<String> ERROR_PARAMETERS =
      List.of("event", "source", "lineno", "colno", "error");

  private final EventTarget target;
  private final String name;
  private @Nullable ScriptObject value;

  /** An attribute's text that has not been compiled yet. */
  private @Nullable String source;

  EventHandler(EventTarget target, String name) {
    this.target = target;
    this.name = name;
  }

  void setValue(ScriptObject value) {
    this.value = value;
    source = null;
  }

  @Override
  public @Nullable Global global() {
    return value == null ? null : value.host().global();
  }

  void setSource(String source) {
    this.source = source;
    value = null;
  }

  /**
   * <a href="https://html.spec.whatwg.org/#getting-the-current-value-of-the-event-handler">The
   * current value</a>.
   */
  @Nullable ScriptObject currentValue() {
    String body = source;
    if (body == null) {
      return value;
    }
    Page page = target instanceof Node node ? Page.of(node) : Page.of((Window) target);
    if (page == null || !page.isScriptingEnabled()) {
      return null;
    }
    source = null;
    try {
      // The standard puts the body on a line of its own, which toString() shows.
      SourceText text = page.inlineSource("\n" + body, 1);
      value = page.realm().compileHandler(name, parameters(), text, scopes(page));
    } catch (ScriptException e) {
      page.reportException(e);
      return null;
    }
    return value;
  }

  private List<String> parameters() {
    if (target instanceof Window && name.equals("onerror")) {
      return ERROR_PARAMETERS;
    }
    return List.of(
        target instanceof Element element && Namespaces.SVG.equals(element.getNamespaceURI())
            ? "evt"
            : "event");
  }

  private List<PlatformObject> scopes(Page page) {
    if (!(target instanceof Element element)) {
      return List.of();
    }
    Element form = FormOwner.of(element);
    return form == null
        ? List.of(page.document(), element)
        : List.of(page.document(), form, element);
  }

  /** <a href="https://html.spec.whatwg.org/#the-event-handler-processing-algorithm">Runs it</a>. */
  @Override
  public void handleEvent(Event event) {
    ScriptObject callback = currentValue();
    if (callback == null || !callback.isCallable()) {
      return;
    }
    if (cancels(callback, event)) {
      event.preventDefault();
    }
  }

  private boolean cancels(ScriptObject callback, Event event) {
    if (name.equals("onerror")
        && event instanceof ErrorEvent error
        && RealmHost.OF_WINDOW.get(target) != null) {
      return Boolean.TRUE.equals(
          callback.callOn(
              target,
              error.getMessage(),
              error.getFilename(),
              Integer.toUnsignedLong(error.getLineno()),
              Integer.toUnsignedLong(error.getColno()),
              error.getError()));
    }
    Object result = callback.callOn(target, event);
    if (!name.equals("onbeforeunload")) {
      return Boolean.FALSE.equals(result);
    }
    if (result == null || result.equals(ScriptValue.UNDEFINED)) {
      return false;
    }
    String message = callback.host().realm().toDomString(result);
    if (event instanceof BeforeUnloadEvent unload && unload.getMessage().isEmpty()) {
      unload.setMessage(message);
    }
    return event instanceof BeforeUnloadEvent;
  }
}
