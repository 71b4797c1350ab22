package dev.pollard.layout.view;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.css.cascade.Display;
import dev.pollard.html.internal.css.values.Device;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.position.Place;
import dev.pollard.layout.replaced.ReplacedElements;
import dev.pollard.layout.style.BoxKind;
import dev.pollard.layout.style.Position;
import dev.pollard.layout.style.Sides;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The <a href="https://drafts.csswg.org/cssom-view/#extensions-to-the-htmlelement-interface">{@code
 * offset}</a> and {@code client} measures of an element.
 */
public final class Offsets {
  private Offsets() {}

  public static @Nullable Element parentOf(Element element) {
    Box box = Geometry.boxOf(element);
    Box parent = box == null ? null : offsetParent(box, element);
    return parent == null ? null : parent.element();
  }

  private static @Nullable Box offsetParent(Box box, Element element) {
    if (box.is("body") || element == Tree.document(element).getDocumentElement()) {
      return null;
    }
    boolean fixed = box.style.position == Position.FIXED;
    if (box.style.inTopLayer) {
      Element body = Tree.document(element).getBody();
      return fixed || body == null ? null : Geometry.boxOf(body);
    }
    for (Box up = box.parent; up != null; up = up.parent) {
      Element candidate = up.element();
      boolean ofTable =
          box.style.position == Position.STATIC && (up.is("td") || up.is("th") || up.is("table"));
      boolean fits =
          up.style.containsFixed
              || (!fixed && (up.style.position != Position.STATIC || up.is("body") || ofTable));
      if (candidate != null && fits && isVisibleFrom(candidate, element)) {
        return up;
      }
      fixed |= up.style.position == Position.FIXED;
    }
    return null;
  }

  /** Whether the first is outside any shadow tree that the second is not in. */
  private static boolean isVisibleFrom(Element candidate, Element element) {
    if (!Tree.isInShadowTree(candidate)) {
      return true;
    }
    Node root = element.getRootNode();
    while (root != candidate.getRootNode() && root instanceof ShadowRoot shadow) {
      root = shadow.getHost().getRootNode();
    }
    return root == candidate.getRootNode();
  }

  /** The size of the border box, without transforms. */
  public static Rect size(Element element) {
    Box box = Geometry.settledBox(element);
    return box == null ? Rect.EMPTY : Geometry.around(Geometry.localRects(box));
  }

  /** The first fragment, measured from the padding edge of the offset parent. */
  public static Rect position(Element element) {
    Box box = Geometry.boxOf(element);
    if (box == null || box.is("body")) {
      return Rect.EMPTY;
    }
    Rect own = firstFragment(box);
    Box parent = offsetParent(box, element);
    if (parent == null || (parent.is("body") && parent.style.position == Position.STATIC)) {
      return own;
    }
    Rect origin = firstFragment(parent);
    return own.moved(-origin.x() - parent.border.left(), -origin.y() - parent.border.top());
  }

  /** The first fragment, measured from the corner of the document. */
  public static Rect inDocument(Element element) {
    Box box = Geometry.boxOf(element);
    return box == null ? Rect.EMPTY : firstFragment(box);
  }

  /** As {@link #inDocument}, for the nearest box that is positioned, transformed or scrolls. */
  public static Rect ofLayer(Element element) {
    Box box = Geometry.boxOf(element);
    while (box != null
        && box.style.position == Position.STATIC
        && !box.style.containsFixed
        && !box.isScrollContainer()) {
      box = box.parent;
    }
    return box == null ? Rect.EMPTY : firstFragment(box);
  }

  private static Rect firstFragment(Box box) {
    Place place = Place.of(box);
    List<Rect> rects = Geometry.localRects(box);
    return (rects.isEmpty() ? Rect.EMPTY : rects.get(0)).moved(place.layoutX, place.layoutY);
  }

  /**
   * The padding box from the corner of the border box, or for the element that stands for it, the
   * viewport.
   */
  public static Rect clientArea(Element element) {
    Document document = Tree.document(element);
    boolean quirks = Tree.state(document).mode == DocumentState.Mode.QUIRKS;
    if (element == (quirks ? document.getBody() : document.getDocumentElement())
        && Tree.state(document).isPage()) {
      Device device = Display.deviceOf(document);
      return new Rect(0, 0, device.viewportWidth(), device.viewportHeight());
    }
    Box box = Geometry.settledBox(element);
    if (box == null || box.kind.isFragmented()) {
      return Rect.EMPTY;
    }
    return box.kind == BoxKind.TABLE ? box.bounds() : box.paddingBox();
  }

  /**
   * A point of the viewport, measured from the padding edge of an element or of the block that it
   * is in.
   */
  public static Rect fromViewport(Element element, double x, double y) {
    Rect point = new Rect(x, y, 0, 0);
    Box box =
        Geometry.settledBox(
            Objects.requireNonNullElse(ReplacedElements.drawingOf(element), element));
    box = box != null && box.kind.isFragmented() ? box.container : box;
    return box == null
        ? point
        : Place.of(box).fromViewport(point).moved(-box.border.left(), -box.border.top());
  }

  /** The widths of the borders, which an inline box reports as zero. */
  public static Sides borders(Element element) {
    Box box = Geometry.settledBox(element);
    return box == null || box.kind.isFragmented() || box.kind == BoxKind.TABLE
        ? Sides.ZERO
        : box.border;
  }
}
