package dev.pollard.layout;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.css.cascade.Display;
import dev.pollard.html.internal.css.cascade.DocumentStyles;
import dev.pollard.html.internal.css.cascade.ElementStyle;
import dev.pollard.html.internal.css.values.Device;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.position.ScrollOffset;
import dev.pollard.layout.view.Geometry;
import dev.pollard.layout.view.HitTest;
import dev.pollard.layout.view.Scrolling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions about the boxes of a document. The document is laid out when one is first
 * asked, and again only as far as later changes reach.
 *
 * <pre>{@code
 * Document doc = Html.parse("<!doctype html><div style='width: 300px; height: 40px'></div>");
 * Layout.boxOf(doc.querySelector("div"));  // 300x40 at (8, 8)
 * }</pre>
 *
 * <p>Coordinates are CSS pixels from the top left corner of the viewport of the element's own
 * window or frame. A document without a window has a viewport of 1024 by 768. These methods write
 * to caches, so two threads may not call them on one document at once.
 */
public final class Layout {
  private Layout() {}

  /**
   * The rectangle around an element's borders, as {@code getBoundingClientRect} gives it, or null
   * if it has no box.
   */
  public static @Nullable Rectangle boxOf(Element element) {
    Rect rect = Geometry.clientRect(present("boxOf", element));
    return rect == null ? null : Rectangle.of(rect);
  }

  /** As {@link #boxOf}, with one rectangle for each line that an inline element is on. */
  public static List<Rectangle> boxesOf(Element element) {
    return Geometry.clientRects(present("boxesOf", element)).stream().map(Rectangle::of).toList();
  }

  /**
   * Whether an element has a box with some area, and neither {@code visibility} nor {@code
   * content-visibility} hides it. It may still be scrolled out of view, covered or transparent.
   */
  public static boolean isVisible(Element element) {
    Rect rect = Geometry.clientRect(present("isVisible", element));
    ElementStyle style =
        rect == null || !rect.hasArea()
            ? null
            : DocumentStyles.of(Tree.document(element)).styleOf(element);
    return style != null
        && style.value("visibility").equals("visible")
        && Geometry.isRendered(element);
  }

  /**
   * The frontmost element at a point, as {@code elementFromPoint} gives it, or null outside the
   * viewport.
   */
  public static @Nullable Element elementAt(Document document, double x, double y) {
    List<Element> elements = elementsAt(present("elementAt", document), x, y);
    return elements.isEmpty() ? null : elements.get(0);
  }

  /** All the elements at a point, the frontmost first. A shadow tree is represented by its host. */
  public static List<Element> elementsAt(Document document, double x, double y) {
    return HitTest.seenFrom(present("elementsAt", document), x, y);
  }

  /**
   * As {@link #elementsAt(Document, double, double)}, but with the elements of this shadow tree
   * too.
   */
  public static List<Element> elementsAt(ShadowRoot root, double x, double y) {
    return HitTest.seenFrom(present("elementsAt", root), x, y);
  }

  /**
   * The part of the document that its viewport shows. Its corner is {@code scrollX} and {@code
   * scrollY}.
   */
  public static Rectangle viewportOf(Document document) {
    ScrollOffset offset = Scrolling.offsetOf(present("viewportOf", document));
    Device device = Display.deviceOf(document);
    return new Rectangle(offset.x(), offset.y(), device.viewportWidth(), device.viewportHeight());
  }

  private static <T extends Node> T present(String operation, @Nullable T node) {
    if (node == null) {
      throw new IllegalArgumentException(
          operation + ": the argument is null; did a query find nothing?");
    }
    return node;
  }
}
