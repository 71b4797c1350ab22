package dev.pollard.layout.position;

import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.Constraints;
import dev.pollard.layout.box.Sizing;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.BoxKind;
import dev.pollard.layout.style.Pixels;
import dev.pollard.layout.style.Position;
import dev.pollard.layout.style.Sides;
import java.util.Objects;

/**
 * Sizes and places an <a href="https://drafts.csswg.org/css-position/#abspos-layout">absolute
 * box</a>. No other box depends on that, so it is only done when somebody asks about the box.
 */
public final class AbsolutePosition {
  /**
   * The stretch of an axis that the box may use, and the share of the free room that goes before
   * it.
   */
  private record Room(double start, double size, double share, boolean pinned) {}

  private final Box box;
  private final Box container;
  private final Rect area;
  private final boolean rtl;

  private AbsolutePosition(Box box, Box holder) {
    this.box = box;
    rtl = holder.style.rtl;
    if (holder.kind == BoxKind.INLINE) {
      container = Objects.requireNonNull(holder.container);
      area = areaOfInline(holder).moved(0, container.contentShift);
    } else {
      container = holder;
      area =
          holder.context == null
              ? holder.paddingBox()
              : holder.context.containingBlock(box, holder.paddingBox());
    }
  }

  /** Places the box. All its ancestors must be in place. */
  static void place(Box box) {
    new AbsolutePosition(box, holderOf(box)).place();
  }

  /** The containing block of a settled box, from the corner of its container. */
  public static Rect containingBlock(Box box) {
    return new AbsolutePosition(box, holderOf(box)).area;
  }

  /** Whether a box gives an absolute descendant its containing block. */
  private static boolean holds(Box ancestor, Box box) {
    if (ancestor.parent == null || box.style.inTopLayer) {
      return ancestor.parent == null;
    }
    return ancestor.isForeignObject()
        || (ancestor.style.containsFixed && ancestor.kind != BoxKind.INLINE)
        || (box.style.position == Position.ABSOLUTE && ancestor.style.position != Position.STATIC);
  }

  private static Box holderOf(Box box) {
    Box ancestor = Objects.requireNonNull(box.parent);
    while (!holds(ancestor, box)) {
      // Shortcut: nothing between an absolute box and its own container can hold a fixed one.
      ancestor =
          Objects.requireNonNull(ancestor.isAbsolute() ? ancestor.container : ancestor.parent);
    }
    return ancestor;
  }

  /** From the start of the first fragment to the end of the last. */
  private static Rect areaOfInline(Box inline) {
    Rect first = inline.fragments.get(0).rect();
    Rect last = inline.fragments.get(inline.fragments.size() - 1).rect();
    double left = inline.style.rtl ? last.x() : first.x();
    double right = inline.style.rtl ? first.right() : last.right();
    return inline.border.inside(
        Rect.between(left, first.y(), Math.max(left, right), last.bottom()));
  }

  private void place() {
    Sizing sizing = new Sizing(box, area.width(), area.height());
    Room across = room(Axis.X);
    Room down = room(Axis.Y);
    boolean control = box.is("input") || box.is("select") || box.is("textarea");
    boolean fills = control || (!sizing.isReplaced() && box.kind != BoxKind.TABLE);
    boolean fillsWidth = fills && across.pinned() && box.style.item.self(Axis.X).stretches();
    boolean fillsHeight =
        fills
            && down.pinned()
            && box.style.item.self(Axis.Y).stretches()
            && box.style.size(Axis.Y).isAuto();
    if (fillsHeight && !(sizing.hasRatio() && (fillsWidth || !box.style.size(Axis.X).isAuto()))) {
      sizing.imposeHeight(down.size() - sizing.margin.sum(Axis.Y));
    }
    boolean followsHeight = sizing.hasRatio() && Pixels.isKnown(sizing.definiteHeight());
    Constraints constraints =
        sizing.constraints(sizing.width(across.size(), fillsWidth && !followsHeight));
    double freeX = across.size() - constraints.width() - sizing.margin.sum(Axis.X);
    double freeY = down.size() - box.heightUnder(constraints) - sizing.margin.sum(Axis.Y);
    Sides margin =
        margins(sizing, margins(sizing, sizing.margin, Axis.X, across, freeX), Axis.Y, down, freeY);
    box.place(
        container,
        offset(sizing, Axis.X, across, freeX, margin),
        offset(sizing, Axis.Y, down, freeY, margin),
        constraints);
    box.margin = margin;
  }

  private Room room(Axis axis) {
    double origin = axis.pick(area.x(), area.y());
    double size = axis.pick(area.width(), area.height());
    double start = box.style.offsets.get(axis.start()).resolve(size);
    double end = box.style.offsets.get(axis.end()).resolve(size);
    if (Pixels.isKnown(start) && Pixels.isKnown(end)) {
      double first = rtl && axis == Axis.X ? 1 : 0;
      return new Room(
          origin + start,
          size - start - end,
          box.style.item.self(axis).share(axis, first, first, box.style.start(axis)),
          true);
    } else if (Pixels.isKnown(start) || Pixels.isKnown(end)) {
      return new Room(
          origin + Pixels.or(start, 0),
          size - Pixels.or(start, end),
          Pixels.isKnown(start) ? 0 : 1,
          false);
    }
    double point = staticPoint(axis);
    double share = axis.pick(box.staticPosition.shareX(), box.staticPosition.shareY());
    double before = point - origin;
    double room =
        share == 0 ? size - before : share == 1 ? before : 2 * Math.min(before, size - before);
    return new Room(point - room * share, room, share, false);
  }

  /** The static position, measured from the corner of the container. */
  private double staticPoint(Axis axis) {
    if (box.style.inTopLayer) {
      return 0;
    }
    Box parent = Objects.requireNonNull(box.parent);
    Box from = parent.kind == BoxKind.INLINE ? Objects.requireNonNull(parent.container) : parent;
    double point = axis.pick(box.staticPosition.x(), box.staticPosition.y() + from.contentShift);
    while (from != container && from.container != null) {
      point += axis.pick(from.x, from.top());
      from = from.container;
    }
    return point;
  }

  /**
   * Between two offsets, {@code auto} margins share the free room, and may be negative down the
   * page.
   */
  private static Sides margins(Sizing sizing, Sides margin, Axis axis, Room room, double free) {
    if (!room.pinned() || !sizing.hasAutoMargin(axis)) {
      return margin;
    }
    boolean start = sizing.style.margin.get(axis.start()).isAuto();
    boolean end = sizing.style.margin.get(axis.end()).isAuto();
    double share = !end ? 1 : !start ? 0 : free < 0 && axis == Axis.X ? room.share() : 0.5;
    return margin.with(
        axis, margin.start(axis) + free * share, margin.end(axis) + free * (1 - share));
  }

  private static double offset(Sizing sizing, Axis axis, Room room, double free, Sides margin) {
    boolean shared = room.pinned() && sizing.hasAutoMargin(axis);
    return Pixels.snap(room.start() + margin.start(axis) + (shared ? 0 : free * room.share()));
  }
}
