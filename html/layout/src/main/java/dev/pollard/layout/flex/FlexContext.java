package dev.pollard.layout.flex;

import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.Constraints;
import dev.pollard.layout.box.FormattingContext;
import dev.pollard.layout.box.Outcome;
import dev.pollard.layout.box.Sizing;
import dev.pollard.layout.box.Widths;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.ContainerStyle;
import dev.pollard.layout.style.Pixels;
import dev.pollard.layout.style.Sides;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lays out a <a href="https://drafts.csswg.org/css-flexbox/#layout-algorithm">flex container</a>.
 */
public final class FlexContext implements FormattingContext {
  private final Box box;

  /** The latest layout, if more items can be added to it. */
  private @Nullable Stack stack;

  public FlexContext(Box box) {
    this.box = box;
  }

  private List<FlexItem> items(List<Box> children, double width, double height) {
    List<FlexItem> items = new ArrayList<>(children.size());
    for (Box child : children) {
      if (!child.isAbsolute() && !child.legend) {
        items.add(new FlexItem(new Sizing(child, width, height), box.style.container()));
      }
    }
    items.sort(Comparator.comparingInt(item -> item.sizing.style.item.order));
    return items;
  }

  private static List<FlexLine> lines(List<FlexItem> items, double gap, double limit) {
    List<FlexLine> lines = new ArrayList<>();
    for (FlexItem item : items) {
      if (lines.isEmpty() || !lines.get(lines.size() - 1).offer(item, limit)) {
        FlexLine line = new FlexLine(gap);
        line.offer(item, limit);
        lines.add(line);
      }
    }
    return lines;
  }

  @Override
  public Widths widths(double height) {
    ContainerStyle style = box.style.container();
    List<FlexItem> items = items(box.children, Pixels.UNKNOWN, height);
    double gap = style.gap(Axis.X).orZero(0);
    Widths widest = Widths.ZERO;
    Widths sum = Widths.of(gap * Math.max(0, items.size() - 1));
    for (FlexItem item : items) {
      if (!style.column && !style.wraps && item.stretches) {
        item.sizing.imposeHeight(height - item.sizing.margin.sum(Axis.Y));
      }
      Widths widths = item.sizing.contribution();
      widest = widest.stackedWith(widths);
      widths = style.column ? widths : limitedByBasis(item, widths);
      sum = new Widths(sum.min() + widths.min(), sum.max() + widths.max());
    }
    if (!style.column) {
      double min = Math.max(0, style.wraps ? widest.min() : sum.min());
      return new Widths(min, Math.max(min, sum.max()));
    } else if (!style.wraps || !Pixels.isKnown(height)) {
      return widest;
    }
    // Columns that wrap stand side by side.
    for (FlexItem item : items) {
      item.sizeInColumn(item.sizing.contribution().max(), height, false);
    }
    double total = -gap;
    for (FlexLine line : lines(items, style.gap(Axis.Y).orZero(height), height)) {
      line.fitItems();
      total += line.crossSize + gap;
    }
    return new Widths(widest.min(), Math.max(widest.max(), total));
  }

  /** An item that cannot grow or shrink from a fixed basis asks for no other width. */
  private static Widths limitedByBasis(FlexItem item, Widths widths) {
    if (!item.sizing.style.item.basis.isFixed() || (item.grow > 0 && item.shrink > 0)) {
      return widths;
    }
    item.sizeInRow(Pixels.UNKNOWN);
    double size = item.outer(item.hypothetical());
    double least = item.shrink == 0 ? size : Double.NEGATIVE_INFINITY;
    double most = item.grow == 0 ? size : Pixels.UNLIMITED;
    return new Widths(
        Pixels.clamp(widths.min(), least, most), Pixels.clamp(widths.max(), least, most));
  }

  @Override
  public Outcome layOut(Constraints constraints) {
    int unchanged = box.takeUnchangedChildren();
    Stack earlier = stack;
    boolean grown =
        earlier != null
            && earlier.children() <= unchanged
            && earlier.children() < box.children.size()
            && earlier.constraints().equals(constraints);
    Outcome outcome = earlier != null && grown ? extend(earlier) : null;
    return outcome != null ? outcome : layOutAll(constraints);
  }

  /**
   * Places the new children below a stack. Returns null if the others would have to move for them.
   */
  private @Nullable Outcome extend(Stack earlier) {
    Constraints constraints = earlier.constraints();
    Sides edges = box.border.plus(constraints.padding());
    double width = Math.max(0, constraints.width() - edges.sum(Axis.X));
    double gap = box.style.container().gap(Axis.Y).orZero(constraints.innerHeight());
    List<Box> added = box.children.subList(earlier.children(), box.children.size());
    List<FlexItem> items = items(added, width, constraints.innerHeight());
    if (items.size() < added.size()) {
      return null;
    }
    items.forEach(item -> item.sizeInColumn(width, constraints.innerHeight(), true));
    FlexLine line = lines(items, gap, Pixels.UNLIMITED).get(0);
    Stack longer = earlier.with(line, box.children.size(), gap, edges.sum(Axis.Y));
    if (longer == null) {
      return null;
    }
    stack = longer;
    line.flex(line.hypothetical);
    items.forEach(item -> item.sizeAcross(width, true));
    FlexPlacement placement =
        new FlexPlacement(
            box,
            new Rect(edges.left(), edges.top() + earlier.length() + gap, width, line.hypothetical),
            gap);
    placement.placeLines(List.of(line), 0, 0);
    return new Outcome(
        constraints.heightFor(longer.length() + edges.sum(Axis.Y)),
        longer.firstBaseline(),
        placement.lastBaseline);
  }

  private Outcome layOutAll(Constraints constraints) {
    ContainerStyle style = box.style.container();
    Axis main = style.column ? Axis.Y : Axis.X;
    Sides edges = box.border.plus(constraints.padding());
    double width = Math.max(0, constraints.width() - edges.sum(Axis.X));
    double percentBase = constraints.innerHeight();
    double mainGap = style.gap(main).orZero(main.pick(width, percentBase));
    double crossGap = style.gap(main.other()).orZero(main.pick(percentBase, width));

    List<FlexItem> items = items(box.children, width, percentBase);
    for (FlexItem item : items) {
      if (style.column) {
        item.sizeInColumn(width, percentBase, !style.wraps);
      } else {
        item.sizeInRow(
            style.wraps || !Pixels.isKnown(constraints.height()) ? Pixels.UNKNOWN : percentBase);
      }
    }
    double tallest = constraints.heightFor(Pixels.UNLIMITED) - edges.sum(Axis.Y);
    List<FlexLine> lines =
        lines(items, mainGap, style.wraps ? main.pick(width, tallest) : Pixels.UNLIMITED);

    double longest = 0;
    for (FlexLine line : lines) {
      longest = Math.max(longest, line.hypothetical);
    }
    double height = constraints.heightFor(longest + edges.sum(Axis.Y));
    double across = crossGap * Math.max(0, lines.size() - 1);
    for (FlexLine line : lines) {
      line.flex(main.pick(width, height - edges.sum(Axis.Y)));
      line.items.forEach(item -> item.sizeAcross(width, !style.wraps));
      line.fitItems();
      across += line.crossSize;
    }
    if (!style.column) {
      height = constraints.heightFor(across + edges.sum(Axis.Y));
    }

    FlexPlacement placement =
        new FlexPlacement(box, edges.inside(new Rect(0, 0, constraints.width(), height)), mainGap);
    placement.placeLines(lines, crossGap, across);
    box.children.stream().filter(Box::isAbsolute).forEach(placement::placeAbsolute);
    boolean stacks = Stack.suits(style) && !items.isEmpty() && items.size() == box.children.size();
    stack =
        stacks
            ? new Stack(constraints, 0, 0, false, placement.firstBaseline)
                .with(lines.get(0), items.size(), mainGap, edges.sum(Axis.Y))
            : null;
    return new Outcome(height, placement.firstBaseline, placement.lastBaseline);
  }
}
