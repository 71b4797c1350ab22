package dev.pollard.html.internal.global;

import dev.pollard.events.EventTarget;
import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.window.Window;
import dev.pollard.webidl.internal.Slot;

/** The page's view of its <a href="https://w3c.github.io/hr-time/">clock</a>. */
public final class Performance extends EventTarget {
  private static final Slot<Performance> SLOT = new Slot<>();

  private final Environment environment;

  private Performance(Environment environment) {
    this.environment = environment;
  }

  public static Performance getPerformance(Window window) {
    return SLOT.getOrCreate(Environment.of(window), Performance::new);
  }

  public double now() {
    return environment.now();
  }

  public double getTimeOrigin() {
    return environment.timeOrigin();
  }
}
