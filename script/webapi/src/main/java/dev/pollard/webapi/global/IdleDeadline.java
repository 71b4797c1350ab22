package dev.pollard.webapi.global;

import dev.pollard.html.internal.browsing.Page;
import dev.pollard.webidl.internal.PlatformObject;

/** The end of an idle period. */
public final class IdleDeadline extends PlatformObject {
  private static final int PERIOD_MILLIS = 50;

  private final Page page;
  private final double end;

  IdleDeadline(Page page) {
    this.page = page;
    end = page.now() + PERIOD_MILLIS;
  }

  public double timeRemaining() {
    return Math.max(0, end - page.now());
  }

  /** Always false: an idle period starts before the shortest timeout ends. */
  public boolean getDidTimeout() {
    return false;
  }
}
