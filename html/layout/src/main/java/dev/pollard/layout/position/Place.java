package dev.pollard.layout.position;

import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.Pixels;
import dev.pollard.layout.style.Position;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Where a settled box is in the viewport, after scrolling, sticky positioning and transforms. */
public final class Place {
  public final Box box;

  /** The place of the box's container, or null for the viewport. */
  public final @Nullable Place outer;

  /**
   * The corner of the box as if nothing were scrolled or transformed, which {@code offsetTop} is
   * about.
   */
  public final double layoutX;

  public final double layoutY;

  /** The transforms of the box and those around it, which apply to the corner below. */
  public final Affine transform;

  private final double x;
  private final double y;
  private final ScrollOffset scroll;

  /** What sticky descendants stay within, before any transform. */
  private final Rect port;

  /**
   * For an inline box, the place is that of its container's content, which its fragments refer to.
   */
  public Place(Box box, @Nullable Place outer) {
    this.box = box;
    this.outer = outer;
    double dx = box.kind.isFragmented() ? 0 : box.x;
    double dy = box.kind.isFragmented() ? box.top() - box.y : box.top();
    if (outer == null) {
      x = 0;
      y = 0;
      layoutX = 0;
      layoutY = 0;
      transform = Affine.IDENTITY;
    } else {
      boolean fixed = outer.outer == null && box.style.position == Position.FIXED;
      double left = outer.x - (fixed ? 0 : outer.scroll.x());
      double top = outer.y - (fixed ? 0 : outer.scroll.y());
      if (box.style.position == Position.STICKY && !box.kind.isFragmented()) {
        Rect rect = box.bounds().moved(left + dx, top + dy);
        Rect limits = outer.limitsForSticky();
        dx += stickyOffset(Axis.X, rect, limits, outer.port);
        dy += stickyOffset(Axis.Y, rect, limits, outer.port);
      }
      x = left + dx;
      y = top + dy;
      layoutX = outer.layoutX + dx;
      layoutY = outer.layoutY + dy;
      transform = outer.transform.times(Affine.of(box, x, y));
    }
    scroll = ScrollOffset.of(box);
    port = outer == null || box.isScrollContainer() ? box.contentBox().moved(x, y) : outer.port;
  }

  /** Settles a box, and finds its place. */
  public static Place of(Box box) {
    Settling.settleWithAncestors(box);
    Deque<Box> path = new ArrayDeque<>();
    for (Box step = box; step != null; step = step.container) {
      path.push(step);
    }
    Place place = new Place(path.pop(), null);
    for (Box step : path) {
      place = new Place(step, place);
    }
    return place;
  }

  /** The rectangle that a sticky child may not leave. For a part of a table, that is the table. */
  private Rect limitsForSticky() {
    if (box.kind.isTrack() && outer != null) {
      return outer.limitsForSticky();
    }
    Rect content =
        box.isScrollContainer()
            ? box.padding.inside(ScrollableOverflow.areaOf(box))
            : box.contentBox();
    return content.moved(x - scroll.x(), y - scroll.y());
  }

  /**
   * <a href="https://drafts.csswg.org/css-position/#stickypos-insets">How far a sticky box
   * moves</a> to stay in view.
   */
  private double stickyOffset(Axis axis, Rect rect, Rect limits, Rect view) {
    double size = axis.pick(view.width(), view.height());
    Rect outside = box.margin.around(rect);
    double push =
        box.style.offsets.get(axis.start()).resolve(size)
            + axis.pick(view.x() - rect.x(), view.y() - rect.y());
    double pull =
        box.style.offsets.get(axis.end()).resolve(size)
            + axis.pick(rect.right() - view.right(), rect.bottom() - view.bottom());
    double roomAfter =
        axis.pick(limits.right() - outside.right(), limits.bottom() - outside.bottom());
    double roomBefore = axis.pick(outside.x() - limits.x(), outside.y() - limits.y());
    double back = Pixels.or(Pixels.clamp(pull, 0, roomBefore), 0);
    return Pixels.or(Pixels.clamp(push + back, 0, roomAfter + back), 0) - back;
  }

  /**
   * The smallest rectangle of the viewport around one that is measured from the corner of the box.
   */
  public Rect toViewport(Rect rect) {
    return transform.map(rect.moved(x, y));
  }

  /** The reverse of {@link #toViewport}. */
  public Rect fromViewport(Rect rect) {
    return transform.inverse().map(rect).moved(-x, -y);
  }

  /** Whether the box stays where it is when its container scrolls. */
  public boolean isFixedToViewport() {
    return outer != null && outer.outer == null && box.style.position == Position.FIXED;
  }
}
