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
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A value as it was when it was posted or put in the history, from which copies are made. */
public final class ClonedValue {
  public static final ClonedValue NULL = new ClonedValue(null, List.of());

  /** A {@link SerializedValue}, or a Java value that needs no engine. */
  private final @Nullable Object value;

  private final List<Function<Environment, PlatformObject>> transferred;

  /** What a receiver gets. */
  public record Received(@Nullable Object data, List<MessagePort> ports) {}

  private ClonedValue(
      @Nullable Object value, List<Function<Environment, PlatformObject>> transferred) {
    this.value = value;
    this.transferred = transferred;
  }

  /** Takes the snapshot and detaches what is transferred, or throws a {@code DataCloneError}. */
  public static ClonedValue of(Environment sender, @Nullable Object value, List<?> transfer) {
    boolean needsEngine =
        value instanceof ScriptObject
            || value instanceof PlatformObject
            || (value instanceof DOMException && sender.isRunningScript());
    if (!needsEngine && transfer.isEmpty()) {
      return new ClonedValue(value, List.of());
    }
    transfer.forEach(ClonedValue::requireTransferable);
    SerializedValue serialized = sender.realm().serialize(value, transfer);
    // A getter may have closed a port or locked a stream meanwhile.
    transfer.forEach(ClonedValue::requireTransferable);
    return new ClonedValue(
        serialized,
        serialized.transferred().stream()
            .map(object -> ((Transferable) object).transfer())
            .toList());
  }

  private static void requireTransferable(Object object) {
    if (object instanceof PlatformObject
        && !(object instanceof Transferable movable && movable.canTransfer())) {
      throw new DOMException(
          "postMessage: this " + object.getClass().getSimpleName() + " cannot be transferred",
          DOMException.DATA_CLONE_ERROR);
    }
  }

  /** Makes the receiver's copy. A snapshot with transfers has one receiver. */
  public Received copyFor(Environment receiver) {
    List<PlatformObject> moved = transferred.stream().map(make -> make.apply(receiver)).toList();
    List<MessagePort> ports =
        moved.stream().filter(MessagePort.class::isInstance).map(MessagePort.class::cast).toList();
    return value instanceof SerializedValue serialized
        ? new Received(receiver.realm().deserialize(serialized, moved), ports)
        : new Received(value, ports);
  }

  /** Fires the receiver's copy at a target, with the members of {@code init} besides. */
  void deliver(Environment receiver, EventTarget target, MessageEventInit.Builder init) {
    Received copy;
    try {
      copy = copyFor(receiver);
    } catch (DOMException e) {
      Events.fire(target, new MessageEvent("messageerror", init.build()));
      return;
    }
    init.data(copy.data()).ports(List.copyOf(copy.ports()));
    Events.fire(target, new MessageEvent("message", init.build()));
  }
}
