package dev.pollard.webapi.layout;

import dev.pollard.webidl.internal.PlatformObject;

/** The size of no box, which is zero along both axes. */
public final class ResizeObserverSize extends PlatformObject {
  ResizeObserverSize() {}

  public double getLength() {
    return 0;
  }
}
