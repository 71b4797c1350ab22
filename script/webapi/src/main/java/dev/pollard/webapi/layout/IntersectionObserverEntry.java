package dev.pollard.webapi.layout;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.geometry.DOMRectReadOnly;
import dev.pollard.webidl.internal.PlatformObject;

/** Says that an element is now wholly in view, or wholly out of it. */
public final class IntersectionObserverEntry extends PlatformObject {
  private final Element target;
  private final double time;
  private final DOMRectReadOnly rootBounds;
  private final DOMRectReadOnly rect = new DOMRectReadOnly(0, 0, 0, 0);
  private final boolean intersecting;

  IntersectionObserverEntry(
      Element target, double time, DOMRectReadOnly rootBounds, boolean intersecting) {
    this.target = target;
    this.time = time;
    this.rootBounds = rootBounds;
    this.intersecting = intersecting;
  }

  public Element getTarget() {
    return target;
  }

  public double getTime() {
    return time;
  }

  public DOMRectReadOnly getRootBounds() {
    return rootBounds;
  }

  public DOMRectReadOnly getBoundingClientRect() {
    return rect;
  }

  public boolean isIntersecting() {
    return intersecting;
  }

  public double getIntersectionRatio() {
    return intersecting ? 1 : 0;
  }
}
