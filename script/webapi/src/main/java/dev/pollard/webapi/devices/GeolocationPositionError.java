package dev.pollard.webapi.devices;

import dev.pollard.webidl.internal.PlatformObject;

/** The refusal to give a position. */
public final class GeolocationPositionError extends PlatformObject {
  private static final int PERMISSION_DENIED = 1;

  GeolocationPositionError() {}

  public int getCode() {
    return PERMISSION_DENIED;
  }

  public String getMessage() {
    return "The user does not share a location";
  }
}
