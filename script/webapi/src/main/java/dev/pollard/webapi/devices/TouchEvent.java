package dev.pollard.webapi.devices;

import dev.pollard.events.UIEvent;

/**
 * A change of the fingers on the screen. Pollard fires none, but script can make and dispatch them.
 */
public final class TouchEvent extends UIEvent {
  private final TouchEventInit init;
  private final TouchList touches;
  private final TouchList targetTouches;
  private final TouchList changedTouches;

  public TouchEvent(String type, TouchEventInit init) {
    super(type, init);
    this.init = init;
    touches = new TouchList(init.getTouches());
    targetTouches = new TouchList(init.getTargetTouches());
    changedTouches = new TouchList(init.getChangedTouches());
  }

  public TouchList getTouches() {
    return touches;
  }

  public TouchList getTargetTouches() {
    return targetTouches;
  }

  public TouchList getChangedTouches() {
    return changedTouches;
  }

  public boolean getAltKey() {
    return init.getAltKey();
  }

  public boolean getMetaKey() {
    return init.getMetaKey();
  }

  public boolean getCtrlKey() {
    return init.getCtrlKey();
  }

  public boolean getShiftKey() {
    return init.getShiftKey();
  }
}
