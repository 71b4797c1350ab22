package dev.pollard.webapi.layout;

import dev.pollard.dom.Element;
import dev.pollard.html.internal.geometry.DOMRect;
import dev.pollard.html.internal.geometry.DOMRectReadOnly;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.html.internal.svg.SvgGeometry;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.replaced.ReplacedElements;
import dev.pollard.layout.view.Geometry;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;

/** The sizes of an element at one moment. */
public final class ResizeObserverEntry extends PlatformObject {
  private final Element target;
  private final DOMRectReadOnly contentRect;
  private final List<ResizeObserverSize> borderBoxSize;
  private final List<ResizeObserverSize> contentBoxSize;
  private final List<ResizeObserverSize> devicePixelContentBoxSize;

  ResizeObserverEntry(Element target, double pixelRatio) {
    this.target = target;
    Box box = Geometry.settledBox(target);
    Rect border = Rect.EMPTY;
    Rect content = Rect.EMPTY;
    if (box != null && !box.kind.isFragmented()) {
      border = box.bounds();
      content = box.contentBox().moved(-box.border.left(), -box.border.top());
    } else if (ReplacedElements.isSvg(target) && Geometry.isRendered(target)) {
      DOMRect shape = SvgGeometry.getBBox(target);
      border = new Rect(0, 0, shape.getWidth(), shape.getHeight());
      content = border;
    }
    contentRect = Measures.readOnly(content);
    borderBoxSize = List.of(new ResizeObserverSize(border.width(), border.height()));
    contentBoxSize = List.of(new ResizeObserverSize(content.width(), content.height()));
    devicePixelContentBoxSize =
        List.of(
            new ResizeObserverSize(
                Measures.round(content.width() * pixelRatio),
                Measures.round(content.height() * pixelRatio)));
  }

  /** The size of the box that an observer's option names. */
  ResizeObserverSize sizeOf(String box) {
    return (box.equals("border-box")
            ? borderBoxSize
            : box.equals("content-box") ? contentBoxSize : devicePixelContentBoxSize)
        .get(0);
  }

  public Element getTarget() {
    return target;
  }

  public DOMRectReadOnly getContentRect() {
    return contentRect;
  }

  public List<ResizeObserverSize> getBorderBoxSize() {
    return borderBoxSize;
  }

  public List<ResizeObserverSize> getContentBoxSize() {
    return contentBoxSize;
  }

  public List<ResizeObserverSize> getDevicePixelContentBoxSize() {
    return devicePixelContentBoxSize;
  }
}
