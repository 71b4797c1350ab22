package dev.pollard.webapi.layout;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.geometry.DOMRectReadOnly;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;

/** The sizes of an element that has no box. */
public final class ResizeObserverEntry extends PlatformObject {
  private final Element target;
  private final DOMRectReadOnly contentRect = new DOMRectReadOnly(0, 0, 0, 0);
  private final List<ResizeObserverSize> sizes = List.of(new ResizeObserverSize());

  ResizeObserverEntry(Element target) {
    this.target = target;
  }

  public Element getTarget() {
    return target;
  }

  public DOMRectReadOnly getContentRect() {
    return contentRect;
  }

  public List<ResizeObserverSize> getSizes() {
    return sizes;
  }
}
