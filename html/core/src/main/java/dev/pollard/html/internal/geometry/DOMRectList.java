package dev.pollard.html.internal.geometry;

import dev.pollard.webidl.internal.PlatformObject;
import org.jspecify.annotations.Nullable;

/** The rectangles of an element's boxes, of which there are none. */
public final class DOMRectList extends PlatformObject {
  public DOMRectList() {}

  public int getLength() {
    return 0;
  }

  public @Nullable DOMRect item(int index) {
    return null;
  }
}
