package dev.pollard.webapi.global;

import dev.pollard.webidl.internal.PlatformObject;
import org.jspecify.annotations.Nullable;

/** A list about plug-ins, which is empty in any browser that has no PDF viewer. */
public abstract class EmptyList extends PlatformObject {
  EmptyList() {}

  public int getLength() {
    return 0;
  }

  public @Nullable Object item(int index) {
    return null;
  }

  public @Nullable Object namedItem(String name) {
    return null;
  }
}
