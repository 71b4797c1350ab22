package dev.pollard.webapi.connections;

import dev.pollard.events.Event;

/**
 * <a href="https://websockets.spec.whatwg.org/#the-closeevent-interface">How a socket ended</a>.
 */
public final class CloseEvent extends Event {
  private final CloseEventInit init;

  public CloseEvent(String type, CloseEventInit init) {
    super(type, init);
    this.init = init;
  }

  public boolean getWasClean() {
    return init.getWasClean();
  }

  public int getCode() {
    return init.getCode();
  }

  public String getReason() {
    return init.getReason();
  }
}
