package dev.pollard.webapi.devices;

/** Hears that the page gets no position. */
@FunctionalInterface
public interface PositionErrorCallback {
  void accept(GeolocationPositionError error);
}
