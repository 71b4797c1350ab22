package dev.pollard.layout.view;

import dev.pollard.html.internal.css.values.Longhand;
import dev.pollard.html.internal.css.values.PropertyTable;
import dev.pollard.html.internal.css.values.Value;
import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.position.Place;
import dev.pollard.layout.position.ScrollOffset;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.Pixels;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * Chooses the <a href="https://drafts.csswg.org/css-scroll-snap/">snap position</a> of a scroll.
 */
final class ScrollSnap {
  private static final Longhand TYPE = PropertyTable.longhand("scroll-snap-type");
  private static final Longhand ALIGN = PropertyTable.longhand("scroll-snap-align");

  /** Unless snapping is mandatory, it reaches this share of the view, as in Chromium. */
  private static final double PROXIMITY = 1.0 / 3;

  /** A box to snap to, measured from the corner of the container as it is scrolled now. */
  private record Area(Rect rect, List<Value> alignments) {}

  private final Box container;
  private final List<Value> type;
  private final ScrollOffset from;
  private final Rect view;
  private final List<Area> areas = new ArrayList<>();

  private ScrollSnap(Box container, Value type) {
    this.container = container;
    this.type = type.parts();
    from = ScrollOffset.of(container);
    view = Scrolling.viewOf(container);
    findAreas();
  }

  /**
   * Where a scroll of a settled container ends.
   *
   * @param onward whether the scroll is by a distance, and so must not snap back to its start
   */
  static ScrollOffset destination(Box container, ScrollOffset wanted, boolean onward) {
    Value type = Scrolling.styleOf(container).computed.get(TYPE);
    if (type.is("none")) {
      return wanted;
    }
    ScrollSnap snap = new ScrollSnap(container, type);
    return new ScrollOffset(
        snap.choose(Axis.X, wanted.x(), onward), snap.choose(Axis.Y, wanted.y(), onward));
  }

  private void findAreas() {
    Place place = Place.of(container);
    Deque<Box> pending = new ArrayDeque<>(container.children);
    while (!pending.isEmpty()) {
      Box box = pending.pop();
      Value align = box.style.computed.get(ALIGN);
      if (!align.is("none") && !box.kind.isFragmented()) {
        Rect rect = place.fromViewport(Place.of(box).toViewport(box.bounds()));
        areas.add(new Area(box.style.scrollMargin().resolve(0).around(rect), align.parts()));
      }
      if (!box.isScrollContainer()) {
        pending.addAll(box.children);
      }
    }
  }

  private double choose(Axis axis, double wanted, boolean onward) {
    double start = axis.pick(from.x(), from.y());
    Value axes = type.get(0);
    boolean snaps =
        axes.is("both") || axes.is(axis.of("x", "y")) || axes.is(axis.of("inline", "block"));
    if (!snaps || wanted == start) {
      return wanted;
    }
    boolean mandatory = type.get(type.size() - 1).is("mandatory");
    double reach =
        mandatory ? Pixels.UNLIMITED : PROXIMITY * axis.pick(view.width(), view.height());
    List<Double> positions =
        areas.stream()
            .map(area -> positionFor(area, axis, wanted))
            .filter(position -> Pixels.isKnown(position) && Math.abs(position - wanted) <= reach)
            .sorted(Comparator.comparingDouble(position -> Math.abs(position - wanted)))
            .toList();
    return positions.stream()
        .filter(position -> !onward || (position - start) * (wanted - start) > 0)
        .findFirst()
        .orElse(mandatory && !positions.isEmpty() ? positions.get(0) : wanted);
  }

  /** The offset at which an area is snapped, or unknown if it does not snap on this axis. */
  private double positionFor(Area area, Axis axis, double wanted) {
    Value alignment = area.alignments.get(axis.of(area.alignments.size() - 1, 0));
    if (alignment.is("none")) {
      return Pixels.UNKNOWN;
    }
    Rect rect = area.rect.moved(from.x(), from.y());
    double first = axis.pick(rect.x() - view.x(), rect.y() - view.y());
    double second = axis.pick(rect.right() - view.right(), rect.bottom() - view.bottom());
    boolean reversed = axis == Axis.X && Scrolling.styleOf(container).rtl;
    // An area that is larger than the view may rest wherever it fills the view.
    double position =
        first < second
            ? Pixels.clamp(wanted, first, second)
            : ScrollIntoView.distance(alignment.text(), first, second, reversed);
    ScrollOffset possible = new ScrollOffset(position, position).within(container);
    return axis.pick(possible.x(), possible.y());
  }
}
