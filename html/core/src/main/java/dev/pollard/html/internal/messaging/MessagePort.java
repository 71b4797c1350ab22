package dev.pollard.html.internal.messaging;

import dev.pollard.events.EventTarget;
import dev.pollard.events.internal.TargetRules;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A page's handle on <a href="https://html.spec.whatwg.org/#message-ports">one end</a> of a
 * channel.
 */
public final class MessagePort extends EventTarget implements Transferable {
  private final Environment environment;
  private @Nullable PortEnd end;
  private EventTarget target = this;

  MessagePort(Environment environment, PortEnd end) {
    this.environment = environment;
    this.end = end;
    TargetRules.GLOBAL.set(this, environment);
  }

  public void postMessage(@Nullable Object message, List<Object> transfer) {
    if (transfer.contains(this)) {
      throw new DOMException(
          "postMessage: a port cannot be sent through itself", DOMException.DATA_CLONE_ERROR);
    }
    ClonedValue snapshot = ClonedValue.of(environment, message, transfer);
    if (end != null) {
      end.send(snapshot);
    }
  }

  public void postMessage(@Nullable Object message, StructuredSerializeOptions options) {
    postMessage(message, options.getTransfer());
  }

  public void start() {
    if (end != null) {
      end.deliverTo(this);
    }
  }

  /** Starts a port that script never sees, whose events go to the object that stands for it. */
  public void startFor(EventTarget standIn) {
    target = standIn;
    start();
  }

  public void close() {
    if (end != null) {
      detach().disentangle();
    }
  }

  EventTarget target() {
    return target;
  }

  Environment environment() {
    return environment;
  }

  @Override
  public boolean canTransfer() {
    return end != null;
  }

  @Override
  public Function<Environment, PlatformObject> transfer() {
    PortEnd moved = detach();
    return receiver -> new MessagePort(receiver, moved);
  }

  private PortEnd detach() {
    PortEnd detached = Objects.requireNonNull(end);
    end = null;
    detached.deliverTo(null);
    return detached;
  }
}
