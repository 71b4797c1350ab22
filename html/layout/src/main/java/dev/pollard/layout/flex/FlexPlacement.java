package dev.pollard.layout.flex;

import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.Sizing;
import dev.pollard.layout.box.StaticPosition;
import dev.pollard.layout.style.Alignment;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.ContainerStyle;
import dev.pollard.layout.style.Pixels;
import dev.pollard.layout.style.SideLengths;
import dev.pollard.layout.style.Sides;
import java.util.List;

/**
 * <a href="https://drafts.csswg.org/css-flexbox/#alignment">Aligns</a> lines and items whose sizes
 * are known.
 */
final class FlexPlacement {
  private final Box box;
  private final ContainerStyle style;
  private final Rect area;
  private final double gap;
  private final Axis main;
  private final Axis cross;

  /**
   * Where {@code flex-start} lies on each axis: 0 at the left or top, and 1 at the right or bottom.
   */
  private final double mainStart;

  private final double crossStart;

  double firstBaseline = Pixels.UNKNOWN;
  double lastBaseline = Pixels.UNKNOWN;

  /** The area is the container's content box, and the gap is that between items. */
  FlexPlacement(Box box, Rect area, double gap) {
    this.box = box;
    this.area = area;
    this.gap = gap;
    style = box.style.container();
    main = style.column ? Axis.Y : Axis.X;
    cross = main.other();
    mainStart = style.reverse ? 1 - box.style.start(main) : box.style.start(main);
    crossStart = style.wrapReverse ? 1 - box.style.start(cross) : box.style.start(cross);
  }

  private double sizeAlong(Axis axis) {
    return axis.pick(area.width(), area.height());
  }

  /** The last argument is the room that the lines and their gaps take. */
  void placeLines(List<FlexLine> lines, double lineGap, double taken) {
    double free = sizeAlong(cross) - taken;
    Alignment content = style.content(Axis.Y);
    if (!style.wraps || (content.stretches() && free > 0)) {
      for (FlexLine line : lines) {
        line.crossSize += free / lines.size();
      }
      free = 0;
    }
    Alignment.Spacing spacing =
        content.distribute(free, lines.size(), cross, box.style.start(cross), crossStart);
    double offset = spacing.before();
    for (int i = 0; i < lines.size(); i++) {
      FlexLine line = lines.get(crossStart == 0 ? i : lines.size() - 1 - i);
      placeLine(line, offset, i == 0, i == lines.size() - 1);
      offset += line.crossSize + lineGap + spacing.between();
    }
  }

  private void placeLine(FlexLine line, double lineOffset, boolean isFirst, boolean isLast) {
    double free = line.freeRoom(sizeAlong(main));
    int autoMargins = 0;
    for (FlexItem item : line.items) {
      autoMargins += countAutoMargins(item);
    }
    double autoMargin = autoMargins > 0 && free > 0 ? free / autoMargins : 0;
    int count = line.items.size();
    Alignment.Spacing spacing =
        style
            .content(Axis.X)
            .distribute(autoMargin > 0 ? 0 : free, count, main, box.style.start(main), mainStart);
    FlexLine.Extent first = line.extentAround(Alignment.Keyword.BASELINE);
    FlexLine.Extent last = line.extentAround(Alignment.Keyword.LAST_BASELINE);
    boolean sharesBaseline = Double.isFinite(first.above());

    double offset = spacing.before();
    for (int i = 0; i < count; i++) {
      FlexItem item = line.items.get(mainStart == 0 ? i : count - 1 - i);
      if (item.stretches) {
        item.stretchTo(line.crossSize);
      }
      Sizing sizing = item.sizing;
      Sides margin =
          sizing.withAutoMargins(sizing.margin, main, autoMargin * countAutoMargins(item));
      margin = sizing.withAutoMargins(margin, cross, line.crossSize - item.outerCrossSize());
      double along = Pixels.snap(offset) + margin.start(main);
      double across =
          Pixels.snap(
                  lineOffset
                      + offsetInLine(
                          item, line, item.alignment.is(Alignment.Keyword.BASELINE) ? first : last))
              + margin.start(cross);
      double y = area.y() + main.pick(across, along);
      sizing.place(box, area.x() + main.pick(along, across), y, item.constraints(), margin);
      offset += item.size + margin.sum(main) + gap + spacing.between();

      boolean leads = style.column ? i == 0 : item == line.items.get(style.reverse ? count - 1 : 0);
      if (isFirst
          && (sharesBaseline
              ? item.alignsBaseline() && item.alignment.is(Alignment.Keyword.BASELINE)
              : leads)) {
        firstBaseline = y + item.baseline(false);
      }
      if (isLast && i == count - 1) {
        lastBaseline = style.column || !isFirst ? y + item.baseline(true) : firstBaseline;
      }
    }
  }

  private int countAutoMargins(FlexItem item) {
    SideLengths margin = item.sizing.style.margin;
    return (margin.get(main.start()).isAuto() ? 1 : 0) + (margin.get(main.end()).isAuto() ? 1 : 0);
  }

  private double offsetInLine(FlexItem item, FlexLine line, FlexLine.Extent shared) {
    double free = line.crossSize - item.outerCrossSize();
    if (item.sizing.hasAutoMargin(cross)) {
      return Math.min(0, free) * box.style.start(cross);
    } else if (item.alignsBaseline()) {
      boolean fromTop = item.alignment.is(Alignment.Keyword.BASELINE) == (crossStart == 0);
      return (fromTop ? shared.above() : line.crossSize - shared.below()) - item.ascent();
    }
    double start = item.alignment.isBaseline() ? crossStart : box.style.start(cross);
    return item.alignment.offset(free, cross, start, crossStart, item.sizing.style.start(cross));
  }

  /** An absolute child starts out where it would be as the only item. */
  void placeAbsolute(Box child) {
    double along = style.content(Axis.X).share(main, box.style.start(main), mainStart, mainStart);
    double across =
        child
            .style
            .item
            .self(Axis.Y)
            .or(style.items(Axis.Y))
            .share(cross, box.style.start(cross), crossStart, child.style.start(cross));
    child.staticPosition =
        StaticPosition.in(area, main.pick(along, across), main.pick(across, along));
  }
}
