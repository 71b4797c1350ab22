package dev.pollard.html.internal.messaging;

import dev.pollard.html.events.MessageEventInit;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** One end of a channel. It outlives the ports that stand for it as it moves between pages. */
final class PortEnd {
  private final ArrayDeque<ClonedValue> messages = new ArrayDeque<>();
  private @Nullable PortEnd other;

  /** The port that takes the messages; null until one has been started. */
  private @Nullable MessagePort receiver;

  void entangle(PortEnd end) {
    other = end;
    end.other = this;
  }

  void disentangle() {
    if (other != null) {
      other.other = null;
      other = null;
    }
  }

  void send(ClonedValue message) {
    if (other != null && !other.isAbandoned()) {
      other.messages.add(message);
      other.queueDelivery();
    }
  }

  /** Whether the page that took the messages has ended, so that they would only pile up. */
  private boolean isAbandoned() {
    return receiver != null && !receiver.environment().isActive();
  }

  void deliverTo(@Nullable MessagePort port) {
    if (port != receiver) {
      receiver = port;
      messages.forEach(message -> queueDelivery());
    }
  }

  private void queueDelivery() {
    MessagePort port = receiver;
    if (port != null) {
      port.environment().queueTask(() -> deliverNext(port));
    }
  }

  private void deliverNext(MessagePort port) {
    if (port == receiver && !messages.isEmpty()) {
      messages.remove().deliver(port.environment(), port.target(), MessageEventInit.builder());
    }
  }
}
