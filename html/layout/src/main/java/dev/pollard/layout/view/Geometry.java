package dev.pollard.layout.view;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.Fragment;
import dev.pollard.layout.position.Place;
import dev.pollard.layout.position.Settling;
import dev.pollard.layout.tree.BoxTree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rectangles of elements, in the coordinates of the viewport. */
public final class Geometry {
  private Geometry() {}

  /** The up-to-date box of an element or a text, or null if it has none. It is not settled yet. */
  public static @Nullable Box boxOf(Node node) {
    Document document = Tree.document(node);
    if (!node.isConnected() || !isShown(document)) {
      return null;
    }
    Scrolling.catchUp(document);
    return BoxTree.of(document).boxOf(node);
  }

  /** As {@link #boxOf}, with its final size. A document gives the box of its viewport. */
  public static @Nullable Box settledBox(Node node) {
    Box box = boxOf(node);
    if (box != null) {
      Settling.settleWithAncestors(box);
    }
    return box;
  }

  /** Whether the document is a page, and is not in a frame that has no box. */
  private static boolean isShown(Document document) {
    Element frame = frameOf(document);
    return Tree.state(document).isPage() && (frame == null || boxOf(frame) != null);
  }

  /** The element that shows the document, if that is a frame. */
  public static @Nullable Element frameOf(Document document) {
    Page page = Page.of(document);
    return page == null ? null : page.context().container();
  }

  /** The border box of each of a settled box's fragments, measured as {@link Place} expects. */
  static List<Rect> localRects(Box box) {
    return box.kind.isFragmented()
        ? box.fragments.stream().map(Fragment::rect).toList()
        : List.of(box.bounds());
  }

  /**
   * What <a href="https://drafts.csswg.org/cssom-view/#dom-element-getclientrects">{@code
   * getClientRects}</a> gives.
   */
  public static List<Rect> clientRects(Element element) {
    Box box = boxOf(element);
    if (box == null) {
      return Drawings.clientRects(element);
    }
    Place place = Place.of(box);
    return localRects(box).stream().map(place::toViewport).toList();
  }

  /** The rectangle around all of an element, or null if it has no box. */
  public static @Nullable Rect clientRect(Element element) {
    List<Rect> rects = clientRects(element);
    return rects.isEmpty() ? null : around(rects);
  }

  /** The smallest rectangle around those that have an area, or else the last. */
  public static Rect around(List<Rect> rects) {
    Rect all = null;
    for (Rect rect : rects) {
      if (rect.hasArea()) {
        all = all == null ? rect : all.union(rect);
      }
    }
    return all != null ? all : rects.isEmpty() ? Rect.EMPTY : rects.get(rects.size() - 1);
  }

  /** The content box, from the corner of the border box; null if the element has no box. */
  public static @Nullable Rect contentBox(Element element) {
    Box box = settledBox(element);
    return box == null ? null : box.contentBox();
  }

  /** Whether the element has a box that no {@code content-visibility} around it hides. */
  public static boolean isRendered(Element element) {
    Box box = boxOf(element);
    for (Box ancestor = box == null ? null : box.parent;
        ancestor != null;
        ancestor = ancestor.parent) {
      if (ancestor.style.hidesContent) {
        return false;
      }
    }
    return box != null || !Drawings.clientRects(element).isEmpty();
  }
}
