package dev.pollard.webapi.streams;

import dev.pollard.html.scripting.HostFunction;
import dev.pollard.webidl.internal.PlatformObject;

/** Counts each chunk as one. */
public final class CountQueuingStrategy extends PlatformObject {
  private static final HostFunction SIZE = arguments -> 1;

  private final double highWaterMark;

  public CountQueuingStrategy(QueuingStrategyInit init) {
    highWaterMark = init.getHighWaterMark();
  }

  public double getHighWaterMark() {
    return highWaterMark;
  }

  public HostFunction getSize() {
    return SIZE;
  }
}
