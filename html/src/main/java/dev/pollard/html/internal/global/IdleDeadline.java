package dev.pollard.html.internal.global;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.webidl.internal.PlatformObject;

/** The end of an idle period. */
public final class IdleDeadline extends PlatformObject {
  private static final int PERIOD_MILLIS = 50;

  private final Environment environment;
  private final double end;

  IdleDeadline(Environment environment) {
    this.environment = environment;
    end = environment.now() + PERIOD_MILLIS;
  }

  public double timeRemaining() {
    return Math.max(0, end - environment.now());
  }

  /** Always false: an idle period starts before the shortest timeout ends. */
  public boolean getDidTimeout() {
    return false;
  }
}
