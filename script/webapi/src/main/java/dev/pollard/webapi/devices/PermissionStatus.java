package dev.pollard.webapi.devices;

import dev.pollard.events.EventTarget;

/** Whether a page has a permission. Nobody is there to ask, so that never changes. */
public final class PermissionStatus extends EventTarget {
  private final String name;
  private final boolean granted;

  PermissionStatus(String name, boolean granted) {
    this.name = name;
    this.granted = granted;
  }

  public String getName() {
    return name;
  }

  public String getState() {
    return granted ? "granted" : "denied";
  }
}
