package dev.pollard.layout.grid;

import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.Constraints;
import dev.pollard.layout.box.FormattingContext;
import dev.pollard.layout.box.Outcome;
import dev.pollard.layout.box.Sizing;
import dev.pollard.layout.box.StaticPosition;
import dev.pollard.layout.box.Widths;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.ItemStyle;
import dev.pollard.layout.style.Pixels;
import dev.pollard.layout.style.Position;
import dev.pollard.layout.style.Sides;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Lays out a <a href="https://drafts.csswg.org/css-grid/#layout-algorithm">grid container</a>. */
public final class GridContext implements FormattingContext {
  private final Box box;

  // The result of the latest layout.
  private @Nullable Tracks columns;
  private @Nullable Tracks rows;
  private Rect content = Rect.EMPTY;

  public GridContext(Box box) {
    this.box = box;
  }

  /**
   * The explicit grid for a size. Where that is unknown, the limits of the box decide on the
   * repetitions.
   */
  private Template template(Axis axis, double size, double min, double max) {
    boolean byMinimum = !Pixels.isKnown(size) && Double.isInfinite(max);
    double room = Pixels.or(size, byMinimum ? (min > 0 ? min : Pixels.UNKNOWN) : max);
    return new Template(box.style.container(), axis, room, byMinimum);
  }

  private Template templateByStyle(Axis axis, double size) {
    Sizing own = new Sizing(box, Pixels.UNKNOWN, Pixels.UNKNOWN);
    double min = own.resolve(axis, box.style.minSize(axis), Pixels.UNKNOWN) - own.edges.sum(axis);
    double max = own.resolve(axis, box.style.maxSize(axis), Pixels.UNKNOWN) - own.edges.sum(axis);
    return template(axis, size, min, Pixels.or(max, Pixels.UNLIMITED));
  }

  @Override
  public Widths widths(double height) {
    Grid grid =
        new Grid(box, templateByStyle(Axis.X, Pixels.UNKNOWN), templateByStyle(Axis.Y, height));
    grid.assumeFixedRows(height);
    double min = grid.fitColumns(Pixels.UNKNOWN);
    double max = grid.growColumns(Pixels.UNKNOWN);
    if (grid.items.stream().anyMatch(GridItem::widthFollowsHeight)) {
      grid.sizeRows(height);
      min = grid.fitColumns(Pixels.UNKNOWN);
      max = grid.growColumns(Pixels.UNKNOWN);
    }
    return new Widths(min, Math.max(min, max));
  }

  @Override
  public Outcome layOut(Constraints constraints) {
    Sides edges = box.border.plus(constraints.padding());
    double vertical = edges.sum(Axis.Y);
    double width = Math.max(0, constraints.width() - edges.sum(Axis.X));
    double given = constraints.height() - vertical;
    Grid grid =
        new Grid(
            box,
            template(Axis.X, width, 0, Pixels.UNLIMITED),
            template(
                Axis.Y,
                given,
                constraints.minHeight() - vertical,
                constraints.maxHeight() - vertical));
    grid.assumeFixedRows(given);
    grid.fitColumns(width);
    grid.growColumns(width);
    double needed = grid.sizeRows(given);
    double height = constraints.heightFor(needed + vertical);
    if (!Pixels.isKnown(given) && (height != needed + vertical || grid.rows.hasPercentage())) {
      grid.sizeRows(height - vertical);
    }
    if (grid.items.stream().anyMatch(GridItem::widthFollowsHeight)) {
      grid.fitColumns(width);
      grid.growColumns(width);
    }
    grid.alignBaselines();

    columns = grid.columns;
    rows = grid.rows;
    Rect bounds = new Rect(0, 0, constraints.width(), height);
    content = edges.inside(bounds);
    grid.items.forEach(item -> place(item, grid));
    box.children.stream()
        .filter(Box::isAbsolute)
        .forEach(child -> placeAbsolute(child, box.border.inside(bounds)));
    return new Outcome(height, baseline(grid, false), baseline(grid, true));
  }

  private void place(GridItem item, Grid grid) {
    Sizing sizing = item.sizing();
    Constraints constraints = item.constraints(sizing);
    double freeX = item.areaWidth - constraints.width() - sizing.margin.sum(Axis.X);
    double freeY = item.areaHeight - item.box.heightUnder(constraints) - sizing.margin.sum(Axis.Y);
    Sides margin =
        sizing.withAutoMargins(sizing.withAutoMargins(sizing.margin, Axis.X, freeX), Axis.Y, freeY);
    double start = grid.columns.startOf(item.span(Axis.X).start());
    double left = box.style.rtl ? content.right() - start - item.areaWidth : content.x() + start;
    double top =
        content.y()
            + grid.rows.startOf(item.span(Axis.Y).start())
            + (item.usesLastBaseline() ? -item.shim : item.shim);
    sizing.place(
        box,
        left + margin.left() + offset(item, sizing, Axis.X, freeX),
        top + margin.top() + offset(item, sizing, Axis.Y, freeY),
        constraints,
        margin);
  }

  private double offset(GridItem item, Sizing sizing, Axis axis, double free) {
    double start = box.style.start(axis);
    return sizing.hasAutoMargin(axis)
        ? Math.min(0, free) * start
        : Pixels.snap(
            item.alignment(axis).offset(free, axis, start, start, sizing.style.start(axis)));
  }

  /** The baseline of the first row that has items, or of the last. */
  private static double baseline(Grid grid, boolean last) {
    Comparator<GridItem> order =
        Comparator.<GridItem>comparingInt(
                item -> last ? -item.span(Axis.Y).end() : item.span(Axis.Y).start())
            .thenComparing(item -> !(item.alignsBaseline() && item.usesLastBaseline() == last))
            .thenComparingInt(item -> last ? -item.span(Axis.X).end() : item.span(Axis.X).start());
    return grid.items.stream()
        .min(order)
        .map(
            item ->
                item.box.y
                    + item.box.measure(item.constraints(item.sizing())).baselineOrBottom(last))
        .orElse(Pixels.UNKNOWN);
  }

  private void placeAbsolute(Box child, Rect paddingBox) {
    boolean contains =
        box.style.containsFixed
            || (box.style.position != Position.STATIC && child.style.position == Position.ABSOLUTE);
    child.staticPosition =
        StaticPosition.in(
            contains ? containingBlock(child, paddingBox) : content,
            share(child, Axis.X),
            share(child, Axis.Y));
  }

  private double share(Box child, Axis axis) {
    double start = box.style.start(axis);
    return child
        .style
        .item
        .self(axis)
        .or(box.style.container().items(axis))
        .share(axis, start, start, child.style.start(axis));
  }

  @Override
  public Rect containingBlock(Box descendant, Rect paddingBox) {
    if (columns == null || rows == null) {
      return paddingBox;
    }
    ItemStyle item = descendant.style.item;
    boolean rtl = box.style.rtl;
    double left =
        Pixels.or(
            rtl
                ? content.right() - columns.edgeFor(item, true)
                : content.x() + columns.edgeFor(item, false),
            paddingBox.x());
    double right =
        Pixels.or(
            rtl
                ? content.right() - columns.edgeFor(item, false)
                : content.x() + columns.edgeFor(item, true),
            paddingBox.right());
    double top = Pixels.or(content.y() + rows.edgeFor(item, false), paddingBox.y());
    double bottom = Pixels.or(content.y() + rows.edgeFor(item, true), paddingBox.bottom());
    return Rect.between(left, top, Math.max(left, right), Math.max(top, bottom));
  }

  @Override
  public @Nullable Rect contentExtent() {
    if (columns == null || rows == null || !box.isScrollContainer()) {
      return null;
    }
    double width = columns.endOf(columns.list.size());
    return new Rect(
        box.style.rtl ? content.right() - width : content.x(),
        content.y(),
        width,
        rows.endOf(rows.list.size()));
  }

  @Override
  public @Nullable String describeTracks(Axis axis) {
    Tracks tracks = axis == Axis.X ? columns : rows;
    return tracks == null ? null : tracks.describe();
  }
}
