package dev.pollard.webapi.streams;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.webidl.internal.PlatformObject;

/** Counts each chunk as one. */
public final class CountQueuingStrategy extends PlatformObject {
  private final double highWaterMark;
  private final ScriptObject size;

  public CountQueuingStrategy(Environment environment, QueuingStrategyInit init) {
    highWaterMark = init.getHighWaterMark();
    size = SizeFunctions.count(environment);
  }

  public double getHighWaterMark() {
    return highWaterMark;
  }

  public ScriptObject getSize() {
    return size;
  }
}
