package dev.pollard.webapi.streams;

import dev.pollard.html.internal.browsing.Environment;
import dev.pollard.html.internal.engine.ScriptObject;
import dev.pollard.webidl.internal.PlatformObject;

/** Counts each chunk as its {@code byteLength}. */
public final class ByteLengthQueuingStrategy extends PlatformObject {
  private final double highWaterMark;
  private final ScriptObject size;

  public ByteLengthQueuingStrategy(Environment environment, QueuingStrategyInit init) {
    highWaterMark = init.getHighWaterMark();
    size = SizeFunctions.byteLength(environment);
  }

  public double getHighWaterMark() {
    return highWaterMark;
  }

  public ScriptObject getSize() {
    return size;
  }
}
