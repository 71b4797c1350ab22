package dev.pollard.html.internal.messaging;

import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.Events;
import dev.pollard.html.events.MessageEvent;
import dev.pollard.html.events.MessageEventInit;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.html.internal.engine.SerializedValue;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value as it was when it was posted or put in the history, from which copies are made. */
public final class ClonedValue {
  public static final ClonedValue NULL = new ClonedValue(null, List.of());

  /** A {@link SerializedValue}, or a Java value that needs no engine. */
  private final @Nullable Object value;

  private final List<PortEnd> ports;

  /** What a receiver gets. */
  public record Received(@Nullable Object data, List<MessagePort> ports) {}

  private ClonedValue(@Nullable Object value, List<PortEnd> ports) {
    this.value = value;
    this.ports = ports;
  }

  /** Takes the snapshot and detaches what is transferred, or throws a {@code DataCloneError}. */
  public static ClonedValue of(Environment sender, @Nullable Object value, List<?> transfer) {
    boolean needsEngine = value instanceof ScriptObject || value instanceof PlatformObject;
    if (!needsEngine && transfer.isEmpty()) {
      return new ClonedValue(value, List.of());
    }
    for (Object object : transfer) {
      if (object instanceof PlatformObject platformObject) {
        requireTransferable(platformObject);
      }
    }
    SerializedValue serialized = sender.realm().serialize(value, transfer);
    List<PortEnd> ports =
        serialized.transferred().stream().map(port -> ((MessagePort) port).detach()).toList();
    return new ClonedValue(serialized, ports);
  }

  private static void requireTransferable(PlatformObject object) {
    if (!(object instanceof MessagePort port) || port.isDetached()) {
      throw new DOMException(
          "postMessage: this " + object.getClass().getSimpleName() + " cannot be transferred",
          DOMException.DATA_CLONE_ERROR);
    }
  }

  /** Makes the receiver's copy. A snapshot with ports has one receiver. */
  public Received copyFor(Environment receiver) {
    List<MessagePort> received = ports.stream().map(end -> new MessagePort(receiver, end)).toList();
    return value instanceof SerializedValue serialized
        ? new Received(receiver.realm().deserialize(serialized, received), received)
        : new Received(value, received);
  }

  /** Fires the receiver's copy at a target, with the members of {@code init} besides. */
  void deliver(Environment receiver, EventTarget target, MessageEventInit.Builder init) {
    Received copy = copyFor(receiver);
    init.data(copy.data()).ports(List.copyOf(copy.ports()));
    Events.fire(target, new MessageEvent("message", init.build()));
  }
}
