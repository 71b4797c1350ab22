package dev.pollard.html.internal.global;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.window.Window;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.Slot;

/** A screen that the top-level window fills exactly. */
public final class Screen extends PlatformObject {
  private static final Slot<Screen> SLOT = new Slot<>();

  private final Environment environment;

  private Screen(Environment environment) {
    this.environment = environment;
  }

  public static Screen getScreen(Window window) {
    return SLOT.getOrCreate(Environment.of(window), Screen::new);
  }

  public int getWidth() {
    return environment.context().top().viewport().getWidth();
  }

  public int getHeight() {
    return environment.context().top().viewport().getHeight();
  }

  public int getColorDepth() {
    return 24;
  }
}
