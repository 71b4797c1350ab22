package dev.pollard.webapi.layout;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Range;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.MouseEvent;
import dev.pollard.html.internal.geometry.DOMRect;
import dev.pollard.html.internal.geometry.DOMRectList;
import dev.pollard.html.internal.geometry.DOMRectReadOnly;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.html.window.Window;
import dev.pollard.layout.position.ScrollOffset;
import dev.pollard.layout.view.Geometry;
import dev.pollard.layout.view.HitTest;
import dev.pollard.layout.view.Offsets;
import dev.pollard.layout.view.RangeRects;
import dev.pollard.layout.view.ScrollTour;
import dev.pollard.layout.view.Scrolling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The members of <a href="https://drafts.csswg.org/cssom-view/">CSSOM View</a> that read sizes and
 * places.
 */
public final class Measures {
  private Measures() {}

  static DOMRect toScript(Rect rect) {
    return new DOMRect(rect.x(), rect.y(), rect.width(), rect.height());
  }

  private static DOMRectList toScript(List<Rect> rects) {
    return new DOMRectList(rects.stream().map(Measures::toScript).toList());
  }

  static DOMRectReadOnly readOnly(Rect rect) {
    return new DOMRectReadOnly(rect.x(), rect.y(), rect.width(), rect.height());
  }

  static int round(double pixels) {
    return (int) Math.round(pixels);
  }

  public static DOMRectList getClientRects(Element element) {
    return toScript(Geometry.clientRects(element));
  }

  public static DOMRect getBoundingClientRect(Element element) {
    Rect rect = Geometry.around(Geometry.clientRects(element));
    ScrollTour.noteMeasured(element, rect);
    return toScript(rect);
  }

  public static DOMRectList getClientRects(Range range) {
    return toScript(RangeRects.of(range));
  }

  public static DOMRect getBoundingClientRect(Range range) {
    return toScript(Geometry.around(RangeRects.of(range)));
  }

  public static int getClientTop(Element element) {
    return round(Offsets.borders(element).top());
  }

  public static int getClientLeft(Element element) {
    return round(Offsets.borders(element).left());
  }

  public static int getClientWidth(Element element) {
    return round(Offsets.clientArea(element).width());
  }

  public static int getClientHeight(Element element) {
    return round(Offsets.clientArea(element).height());
  }

  public static @Nullable Element getOffsetParent(Element element) {
    return Offsets.parentOf(element);
  }

  public static int getOffsetTop(Element element) {
    return round(Offsets.position(element).y());
  }

  public static int getOffsetLeft(Element element) {
    return round(Offsets.position(element).x());
  }

  public static int getOffsetWidth(Element element) {
    return round(Offsets.size(element).width());
  }

  public static int getOffsetHeight(Element element) {
    return round(Offsets.size(element).height());
  }

  public static @Nullable Element elementFromPoint(Node root, double x, double y) {
    return elementsFromPoint(root, x, y).stream().findFirst().orElse(null);
  }

  public static List<Element> elementsFromPoint(Node root, double x, double y) {
    return HitTest.seenFrom(root, x, y);
  }

  public static int getX(Element image) {
    return round(Offsets.inDocument(image).x());
  }

  public static int getY(Element image) {
    return round(Offsets.inDocument(image).y());
  }

  public static int getLayerX(MouseEvent event) {
    return round(getPageX(event) - layerOf(event).x());
  }

  public static int getLayerY(MouseEvent event) {
    return round(getPageY(event) - layerOf(event).y());
  }

  private static Rect layerOf(MouseEvent event) {
    return event.getTarget() instanceof Element target ? Offsets.ofLayer(target) : Rect.EMPTY;
  }

  public static double getPageX(MouseEvent event) {
    return event.getClientX() + scrollOffsetFor(event).x();
  }

  public static double getPageY(MouseEvent event) {
    return event.getClientY() + scrollOffsetFor(event).y();
  }

  private static ScrollOffset scrollOffsetFor(MouseEvent event) {
    if (event.getView() instanceof Window view) {
      return Scrolling.offsetOf(view.getDocument());
    }
    return event.getTarget() instanceof Node target
        ? Scrolling.offsetOf(Tree.document(target))
        : ScrollOffset.ZERO;
  }

  public static double getOffsetX(MouseEvent event) {
    return event.getTarget() instanceof Element target
        ? round(Offsets.fromViewport(target, event.getClientX(), event.getClientY()).x())
        : getPageX(event);
  }

  public static double getOffsetY(MouseEvent event) {
    return event.getTarget() instanceof Element target
        ? round(Offsets.fromViewport(target, event.getClientX(), event.getClientY()).y())
        : getPageY(event);
  }
}
