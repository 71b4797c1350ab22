package dev.pollard.webapi.timing;

import dev.pollard.html.internal.browsing.NavigationType;
import dev.pollard.webidl.internal.PlatformObject;

/** How the page was reached, as the first level of Navigation Timing numbers the ways. */
public final class PerformanceNavigation extends PlatformObject {
  private final NavigationType type;

  PerformanceNavigation(NavigationType type) {
    this.type = type;
  }

  public int getType() {
    return switch (type) {
      case NAVIGATE -> 0;
      case RELOAD -> 1;
      case BACK_FORWARD -> 2;
    };
  }
}
