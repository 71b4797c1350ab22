package dev.pollard.html.events;

import dev.pollard.events.Event;
import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.Events;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.html.window.Window;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fired as {@code message} at the receiver of a {@code postMessage}. */
public final class MessageEvent extends Event {
  private MessageEventInit init;

  /** Makes an event whose members all have their defaults. */
  public MessageEvent(String type) {
    this(type, MessageEventInit.DEFAULT);
  }

  /**
   * Makes an event with the members of {@code init}. Unlike {@link Window#postMessage}, it can
   * stand for a message from any origin.
   */
  public MessageEvent(String type, MessageEventInit init) {
    super(type, init);
    this.init = init;
  }

  /** The receiver's copy of the message, converted as {@link ScriptValue} describes. */
  public @Nullable Object getData() {
    return init.getData();
  }

  /** The origin of the window that sent it. */
  public String getOrigin() {
    return init.getOrigin();
  }

  public String getLastEventId() {
    return init.getLastEventId();
  }

  /** The window that sent it, or null if it came through a port. */
  public @Nullable EventTarget getSource() {
    return init.getSource();
  }

  /** The message ports that came with it. */
  public List<? extends EventTarget> getPorts() {
    return init.getPorts();
  }

  /** Readies an event from {@code createEvent}. It does nothing during dispatch. */
  public void initMessageEvent(
      String type,
      boolean bubbles,
      boolean cancelable,
      @Nullable Object data,
      String origin,
      String lastEventId,
      @Nullable EventTarget source,
      List<? extends EventTarget> ports) {
    if (!Events.isDispatching(this)) {
      init =
          MessageEventInit.builder()
              .data(data)
              .origin(origin)
              .lastEventId(lastEventId)
              .source(source)
              .ports(List.copyOf(ports))
              .build();
      initEvent(type, bubbles, cancelable);
    }
  }
}
