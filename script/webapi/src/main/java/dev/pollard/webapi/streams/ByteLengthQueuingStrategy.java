package dev.pollard.webapi.streams;

import dev.pollard.html.scripting.HostFunction;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.webidl.internal.PlatformObject;

/** Counts each chunk as its {@code byteLength}. */
public final class ByteLengthQueuingStrategy extends PlatformObject {
  private static final HostFunction SIZE =
      arguments ->
          !arguments.isEmpty() && arguments.get(0) instanceof ScriptValue chunk
              ? chunk.get("byteLength")
              : ScriptValue.UNDEFINED;

  private final double highWaterMark;

  public ByteLengthQueuingStrategy(QueuingStrategyInit init) {
    highWaterMark = init.getHighWaterMark();
  }

  public double getHighWaterMark() {
    return highWaterMark;
  }

  public HostFunction getSize() {
    return SIZE;
  }
}
