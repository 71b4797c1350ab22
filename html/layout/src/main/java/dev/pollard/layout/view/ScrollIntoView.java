package dev.pollard.layout.view;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.position.Place;
import dev.pollard.layout.position.ScrollOffset;
import dev.pollard.layout.replaced.ReplacedElements;
import dev.pollard.layout.style.Pixels;
import java.util.Objects;

/**
 * <a href="https://drafts.csswg.org/cssom-view/#scroll-a-target-into-view">Scrolls an element into
 * view</a>, through every box and frame around it.
 */
public final class ScrollIntoView {
  /** An alignment that centres what is out of view, and leaves the rest where it is. */
  public static final String IF_HIDDEN = "if-hidden";

  private final String block;
  private final String inline;
  private final ScrollBehavior behavior;

  private ScrollIntoView(String block, String inline, ScrollBehavior behavior) {
    this.block = block;
    this.inline = inline;
    this.behavior = behavior;
  }

  /**
   * Each alignment is {@code start}, {@code center}, {@code end}, {@code nearest} or {@link
   * #IF_HIDDEN}.
   */
  public static void scroll(Element element, String block, String inline, ScrollBehavior behavior) {
    new ScrollIntoView(block, inline, behavior).scrollTo(element);
  }

  private void scrollTo(Element element) {
    Box box =
        Geometry.boxOf(Objects.requireNonNullElse(ReplacedElements.drawingOf(element), element));
    Rect target = Geometry.clientRect(element);
    if (box == null || target == null) {
      return;
    }
    target = box.style.scrollMargin().resolve(0).around(target);
    boolean rtl = box.style.rtl;
    while (box != null) {
      Place place = Place.of(box);
      for (; place.outer != null; place = place.outer) {
        if (place.outer.box.isScrollContainer() && !place.isFixedToViewport()) {
          target = bringInto(place.outer, target, rtl);
        }
      }
      Element frame = Geometry.frameOf((Document) Objects.requireNonNull(place.box.node));
      box = frame == null ? null : Geometry.boxOf(frame);
      if (box != null) {
        target = Place.of(box).toViewport(target.moved(box.contentBox().x(), box.contentBox().y()));
      }
    }
  }

  /**
   * Scrolls one container, and returns where in the viewport the visible part of the target is
   * then.
   */
  private Rect bringInto(Place container, Rect target, boolean rtl) {
    Box box = container.box;
    Rect port = box.paddingBox();
    Rect view = Scrolling.viewOf(box);
    Rect local = container.fromViewport(target);
    ScrollOffset before = ScrollOffset.of(box);
    double dx = distance(inline, local.x() - view.x(), local.right() - view.right(), rtl);
    double dy = distance(block, local.y() - view.y(), local.bottom() - view.bottom(), false);
    ScrollOffset after =
        Scrolling.scroll(
            box,
            before.x() + Pixels.or(dx, 0),
            before.y() + Pixels.or(dy, 0),
            behavior,
            /* onward= */ false);
    Rect moved = local.moved(before.x() - after.x(), before.y() - after.y());
    Rect visible = moved.intersection(port);
    return container.toViewport(visible.hasArea() ? visible : moved);
  }

  /**
   * How far to scroll, given the distances that would align the left or top edges and the other
   * two.
   */
  static double distance(String alignment, double toFirst, double toSecond, boolean reversed) {
    boolean inView = toFirst * toSecond <= 0;
    return switch (alignment) {
      case "start" -> reversed ? toSecond : toFirst;
      case "end" -> reversed ? toFirst : toSecond;
      case "center" -> (toFirst + toSecond) / 2;
      case IF_HIDDEN -> inView ? 0 : (toFirst + toSecond) / 2;
      default -> inView ? 0 : Math.abs(toFirst) < Math.abs(toSecond) ? toFirst : toSecond;
    };
  }
}
