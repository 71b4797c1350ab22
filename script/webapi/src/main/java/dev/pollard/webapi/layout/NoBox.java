package dev.pollard.webapi.layout;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.internal.DocumentState;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.geometry.DOMRect;
import dev.pollard.html.internal.geometry.DOMRectList;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What <a href="https://drafts.csswg.org/cssom-view/">CSSOM View</a> says of a thing that has no
 * box: every measure is zero, and scrolling does nothing.
 */
public final class NoBox {
  private NoBox() {}

  public static DOMRect getBoundingClientRect(PlatformObject subject) {
    return new DOMRect(0, 0, 0, 0);
  }

  public static DOMRectList getClientRects(PlatformObject subject) {
    return new DOMRectList();
  }

  public static @Nullable Element getOffsetParent(Element element) {
    return null;
  }

  /** Every offset and size. */
  public static int getMeasure(Element element) {
    return 0;
  }

  public static double getComputedTextLength(Element text) {
    return 0;
  }

  public static int getClientWidth(Element element) {
    Page page = pageFilledBy(element);
    return page == null ? 0 : page.viewport().getWidth();
  }

  public static int getClientHeight(Element element) {
    Page page = pageFilledBy(element);
    return page == null ? 0 : page.viewport().getHeight();
  }

  /** The page, if the element is the one that reports the viewport's size. */
  private static @Nullable Page pageFilledBy(Element element) {
    return element == getScrollingElement(Tree.document(element)) ? Page.of(element) : null;
  }

  public static double getScrollPosition(Element element) {
    return 0;
  }

  public static void setScrollPosition(Element element, double position) {}

  public static void scroll(Element element) {}

  /** No box is ever hit, so a point in the viewport finds the root element. */
  public static @Nullable Element elementFromPoint(Document document, double x, double y) {
    Page page = Page.of(document);
    boolean inside =
        page != null
            && x >= 0
            && y >= 0
            && x <= page.viewport().getWidth()
            && y <= page.viewport().getHeight();
    return inside ? document.getDocumentElement() : null;
  }

  public static List<Element> elementsFromPoint(Document document, double x, double y) {
    return Stream.ofNullable(elementFromPoint(document, x, y)).toList();
  }

  public static @Nullable Element elementFromPoint(ShadowRoot root, double x, double y) {
    return elementFromPoint(Tree.document(root), x, y);
  }

  public static List<Element> elementsFromPoint(ShadowRoot root, double x, double y) {
    return elementsFromPoint(Tree.document(root), x, y);
  }

  public static @Nullable Element getScrollingElement(Document document) {
    boolean quirks = Tree.state(document).mode == DocumentState.Mode.QUIRKS;
    return quirks ? document.getBody() : document.getDocumentElement();
  }
}
