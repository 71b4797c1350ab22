package dev.pollard.webapi.layout;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.geometry.DOMRectReadOnly;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.view.Intersection;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.Objects;

/** How much of an element was in view at one moment. */
public final class IntersectionObserverEntry extends PlatformObject {
  private final Element target;
  private final double time;
  private final DOMRectReadOnly rootBounds;
  private final DOMRectReadOnly boundingClientRect;
  private final DOMRectReadOnly intersectionRect;
  private final double ratio;
  private final boolean intersecting;
  private final boolean visible;

  IntersectionObserverEntry(
      Element target, double time, Intersection seen, boolean intersecting, boolean visible) {
    this.target = target;
    this.time = time;
    this.intersecting = intersecting;
    this.visible = visible;
    rootBounds = Measures.readOnly(seen.rootBounds());
    boundingClientRect = Measures.readOnly(seen.target());
    intersectionRect = Measures.readOnly(Objects.requireNonNullElse(seen.shared(), Rect.EMPTY));
    ratio = seen.ratio();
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
    return boundingClientRect;
  }

  public DOMRectReadOnly getIntersectionRect() {
    return intersectionRect;
  }

  public boolean isIntersecting() {
    return intersecting;
  }

  public boolean isVisible() {
    return visible;
  }

  public double getIntersectionRatio() {
    return ratio;
  }
}
