package dev.pollard.webdriver.internal.page;

import dev.pollard.dom.Element;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.html.scripting.ScriptValue;
import dev.pollard.html.window.Viewport;
import dev.pollard.html.window.Window;
import dev.pollard.layout.Layout;
import dev.pollard.layout.Rectangle;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A point in the viewport of a window or frame, at which the mouse is aimed. */
public record Aim(double x, double y) {
  /**
   * The element's <a href="https://w3c.github.io/webdriver/#dfn-center-point">in-view centre
   * point</a>, after scrolling if it takes that to see it. Null if it has no box.
   */
  public static @Nullable Aim at(Element element, Window window) {
    Aim aim = centreOf(element);
    if (aim != null && !(aim.isWithin(window) && aim.showsIn(element) && isFrameInView(window))) {
      window
          .evaluate("Element.prototype.scrollIntoView", ScriptValue.class)
          .invoke(
              "call", element, Map.of("behavior", "instant", "block", "end", "inline", "nearest"));
      return centreOf(element);
    }
    return aim;
  }

  private static boolean isFrameInView(Window window) {
    for (Window inner = window; inner != null; inner = inner.getParent()) {
      Element frame = inner.getFrameElement();
      if (frame == null) {
        break;
      }
      Rectangle box = Layout.boxOf(frame);
      if (box != null && !box.equals(partInView(frame, box))) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Aim centreOf(Element element) {
    Rectangle box = firstBoxOf(element);
    if (box == null) {
      return null;
    }
    Rectangle part = partInView(element, box);
    return new Aim(
        Math.floor(part.getX() + part.getWidth() / 2),
        Math.floor(part.getY() + part.getHeight() / 2));
  }

  private static @Nullable Rectangle firstBoxOf(Element element) {
    return Layout.boxesOf(element).stream()
        .filter(box -> box.getWidth() > 0 && box.getHeight() > 0)
        .findFirst()
        .orElse(null);
  }

  /** If the box is out of view, the result has a negative size and its middle is out of view. */
  private static Rectangle partInView(Element element, Rectangle box) {
    Rectangle viewport = Layout.viewportOf(Objects.requireNonNull(element.getOwnerDocument()));
    double left = Math.max(0, box.getX());
    double top = Math.max(0, box.getY());
    double right = Math.min(viewport.getWidth(), box.getRight());
    double bottom = Math.min(viewport.getHeight(), box.getBottom());
    return new Rectangle(left, top, right - left, bottom - top);
  }

  public boolean isWithin(Window window) {
    Viewport viewport = window.getViewport();
    return x >= 0 && y >= 0 && x <= viewport.getWidth() && y <= viewport.getHeight();
  }

  /** Whether the element is at this point, though perhaps behind another. */
  private boolean showsIn(Element element) {
    return elementsSeenBy(element).stream().anyMatch(hit -> belongsTo(hit, element));
  }

  /**
   * What a click here would go to instead of the element, in its own page or one around it; null if
   * it would reach the element.
   */
  public @Nullable Element obstacleTo(Element element, Window window) {
    List<Element> hits = elementsSeenBy(element);
    if (!hits.isEmpty() && !belongsTo(hits.get(0), element)) {
      return hits.get(0);
    }
    Element frame = window.getFrameElement();
    Rectangle box = frame == null ? null : Layout.boxOf(frame);
    if (frame == null || box == null) {
      return null;
    }
    // The depth of frames is limited.
    return plus(box.getX() + inset(frame, "left"), box.getY() + inset(frame, "top"))
        .obstacleTo(frame, Objects.requireNonNull(window.getParent()));
  }

  /** The border and padding on one side of an element that has a box. */
  private static double inset(Element element, String side) {
    return Stream.of("border-" + side + "-width", "padding-" + side)
        .mapToDouble(name -> Double.parseDouble(ShownTree.style(element, name).replace("px", "")))
        .sum();
  }

  private static boolean belongsTo(Element hit, Element element) {
    return ShownTree.outwards(hit).anyMatch(element::equals);
  }

  /** A host is left out, since it stands in front for slotted text that is part of its tree. */
  private List<Element> elementsSeenBy(Element element) {
    return element.getRootNode() instanceof ShadowRoot root
        ? Layout.elementsAt(root, x, y).stream().filter(hit -> hit != root.getHost()).toList()
        : Layout.elementsAt(Objects.requireNonNull(element.getOwnerDocument()), x, y);
  }

  public Aim plus(double dx, double dy) {
    return new Aim(x + dx, y + dy);
  }

  @Override
  public String toString() {
    return "(" + Math.round(x) + ", " + Math.round(y) + ")";
  }
}
