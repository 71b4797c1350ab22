package dev.pollard.html.internal.geometry;

import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rectangles of an element's or a range's boxes, as they were when they were asked for. */
public final class DOMRectList extends PlatformObject {
  private final List<DOMRect> rectangles;

  public DOMRectList() {
    this(List.of());
  }

  public DOMRectList(List<DOMRect> rectangles) {
    this.rectangles = rectangles;
  }

  public int getLength() {
    return rectangles.size();
  }

  public @Nullable DOMRect item(int index) {
    return index >= 0 && index < rectangles.size() ? rectangles.get(index) : null;
  }
}
