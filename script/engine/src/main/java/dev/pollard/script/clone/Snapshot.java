package dev.pollard.script.clone;

import dev.pollard.html.internal.engine.SerializedValue;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;

/** A serialized value, with what was in its transfer list. */
public final class Snapshot implements SerializedValue {
  private final byte[] bytes;

  /** Each is a {@link BufferContents} or a {@link PlatformObject}. */
  final List<Object> moved;

  /** Takes the bytes as they are. */
  public Snapshot(byte[] bytes, List<Object> moved) {
    this.bytes = bytes;
    this.moved = moved;
  }

  /** The value in the documented format. */
  public byte[] bytes() {
    return bytes;
  }

  @Override
  public List<PlatformObject> transferred() {
    return moved.stream()
        .filter(PlatformObject.class::isInstance)
        .map(PlatformObject.class::cast)
        .toList();
  }
}
