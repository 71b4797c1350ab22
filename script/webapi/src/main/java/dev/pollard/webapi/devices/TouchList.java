package dev.pollard.webapi.devices;

import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some of an event's touches. */
public final class TouchList extends PlatformObject {
  private final List<Touch> touches;

  TouchList(List<Touch> touches) {
    this.touches = touches;
  }

  public int getLength() {
    return touches.size();
  }

  public @Nullable Touch item(int index) {
    return index >= 0 && index < touches.size() ? touches.get(index) : null;
  }
}
