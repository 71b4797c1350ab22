package dev.pollard.webapi.devices;

import dev.pollard.events.EventTarget;
import dev.pollard.webapi.global.Screen;
import dev.pollard.webidl.internal.SparseField;

/**
 * <a href="https://w3c.github.io/screen-orientation/">Which way up</a> the screen is. It never
 * turns.
 */
public final class ScreenOrientation extends EventTarget {
  private static final SparseField<Screen, ScreenOrientation> OF_SCREEN = new SparseField<>();

  private final Screen screen;

  private ScreenOrientation(Screen screen) {
    this.screen = screen;
  }

  public static ScreenOrientation getOrientation(Screen screen) {
    return OF_SCREEN.getOrCreate(screen, ScreenOrientation::new);
  }

  public String getType() {
    return screen.getWidth() > screen.getHeight() ? "landscape-primary" : "portrait-primary";
  }

  public int getAngle() {
    return 0;
  }
}
