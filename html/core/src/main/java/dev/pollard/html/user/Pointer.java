package dev.pollard.html.user;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Tree;
import dev.pollard.events.internal.PointerPosition;
import dev.pollard.html.internal.browsing.LookAhead;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.internal.elements.Hovering;
import dev.pollard.html.internal.layout.LayoutEngine;
import dev.pollard.html.internal.layout.Layouts;
import dev.pollard.html.internal.layout.Rect;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Aims the mouse at an element. It stays over the element that it was last moved to. */
final class Pointer {
  /** The middle of an element. The page is laid out for it only if a listener asks. */
  private static final class Centre implements PointerPosition {
    private final Element element;
    private @Nullable Rect box;

    Centre(Element element) {
      this.element = element;
    }

    private Rect box() {
      if (box == null) {
        box = Layouts.engine().map(engine -> engine.clientRect(element)).orElse(Rect.EMPTY);
      }
      return box;
    }

    @Override
    public double x() {
      return Math.floor(box().x() + box().width() / 2);
    }

    @Override
    public double y() {
      return Math.floor(box().y() + box().height() / 2);
    }
  }

  private Pointer() {}

  static Mouse moveTo(Element target) {
    Mouse mouse = mouseAt(target);
    if (Hovering.hoveredIn(Tree.document(target)) != target) {
      mouse.moveOver(target);
    }
    return mouse;
  }

  static void click(Element target) {
    click(target, 1);
  }

  static void doubleClick(Element target) {
    click(target, 2);
  }

  private static void click(Element target, int times) {
    Mouse mouse = moveTo(target);
    for (int count = 1; count <= times; count++) {
      mouse.press(target, 0, count);
      mouse.release(target, 0);
    }
  }

  private static Mouse mouseAt(Element target) {
    Mouse mouse = new Mouse(Set.of());
    mouse.place(new Centre(target));
    return mouse;
  }

  /** Turns the wheel over an element, which scrolls unless a listener cancels that. */
  static void wheel(Element target, double dx, double dy) {
    LayoutEngine engine = Layouts.require("scrollBy");
    if (!Double.isFinite(dx) || !Double.isFinite(dy)) {
      throw new IllegalArgumentException("scrollBy: " + dx + ", " + dy + " is no distance");
    }
    stopLookingAhead(target);
    mouseAt(target).turnWheel(target, dx, dy, engine);
  }

  static void scrollIntoView(Element target) {
    LayoutEngine engine = Layouts.require("scrollIntoView");
    if (engine.clientRect(target) == null) {
      throw Reach.refusal("scrollIntoView", target, "is not displayed");
    }
    stopLookingAhead(target);
    engine.reveal(target, true);
  }

  /** Once the user scrolls, a page loads only what comes into view. */
  static void stopLookingAhead(Element target) {
    Page page = Page.of(target);
    if (page != null) {
      LookAhead.of(page).stop();
    }
  }
}
