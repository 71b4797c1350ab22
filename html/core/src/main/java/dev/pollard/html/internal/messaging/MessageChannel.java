package dev.pollard.html.internal.messaging;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.webidl.internal.PlatformObject;

/** Two ports, each of which receives what is posted to the other. */
public final class MessageChannel extends PlatformObject {
  private final MessagePort port1;
  private final MessagePort port2;

  public MessageChannel(Environment environment) {
    this(environment, environment);
  }

  /** A channel from one environment to another. */
  public MessageChannel(Environment ofFirst, Environment ofSecond) {
    PortEnd first = new PortEnd();
    PortEnd second = new PortEnd();
    first.entangle(second);
    port1 = new MessagePort(ofFirst, first);
    port2 = new MessagePort(ofSecond, second);
  }

  public MessagePort getPort1() {
    return port1;
  }

  public MessagePort getPort2() {
    return port2;
  }
}
