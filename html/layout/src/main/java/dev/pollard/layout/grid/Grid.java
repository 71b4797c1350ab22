package dev.pollard.layout.grid;

import dev.pollard.layout.box.Box;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.ContainerStyle;
import dev.pollard.layout.style.Pixels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The items and tracks of a grid container, in the course of one layout. */
final class Grid {
  final List<GridItem> items = new ArrayList<>();
  final Tracks columns;
  final Tracks rows;
  private final Box box;
  private final ContainerStyle style;

  Grid(Box box, Template columnTemplate, Template rowTemplate) {
    this.box = box;
    style = box.style.container();
    for (Box child : box.children) {
      if (!child.isAbsolute() && !child.legend) {
        items.add(new GridItem(child, style));
      }
    }
    items.sort(Comparator.comparingInt(item -> item.box.style.item.order));
    columns = tracks(Axis.X, columnTemplate);
    rows = tracks(Axis.Y, rowTemplate);
    AutoPlacement.placeRest(items, style, (style.column ? rows : columns).explicitEnd());
    for (GridItem item : items) {
      columns.use(item.span(Axis.X));
      rows.use(item.span(Axis.Y));
    }
  }

  private Tracks tracks(Axis axis, Template template) {
    return new Tracks(
        axis, template, AutoPlacement.resolveLines(items, axis, template), style.gap(axis));
  }

  /** Tells the items the heights of their areas, where the rows fix those without any content. */
  void assumeFixedRows(double height) {
    rows.reset(height);
    items.forEach(item -> item.areaHeight = rows.fixedSize(item.span(Axis.Y)));
  }

  /** Sizes the columns as narrow as they can be, and returns their width. */
  double fitColumns(double width) {
    items.forEach(item -> item.areaWidth = Pixels.UNKNOWN);
    TrackSizing.fitContent(columns, items, width);
    return columns.total();
  }

  /** Goes on from {@link #fitColumns} to the final sizes, and returns the width. */
  double growColumns(double width) {
    TrackSizing.grow(columns, items, width, style.content(Axis.X));
    columns.align(
        style.content(Axis.X), Pixels.or(width, columns.total()), box.style.start(Axis.X));
    items.forEach(item -> item.areaWidth = columns.sizeOf(item.span(Axis.X)));
    return columns.total();
  }

  /** Sizes the rows in a height that may be unknown, and returns theirs. */
  double sizeRows(double height) {
    items.forEach(item -> item.areaHeight = Pixels.UNKNOWN);
    alignBaselines();
    TrackSizing.fitContent(rows, items, height);
    TrackSizing.grow(rows, items, height, style.content(Axis.Y));
    rows.align(style.content(Axis.Y), Pixels.or(height, rows.total()), 0);
    items.forEach(item -> item.areaHeight = rows.sizeOf(item.span(Axis.Y)));
    return rows.total();
  }

  /** Gives a shim to each item that shares a baseline with others in its row. */
  void alignBaselines() {
    Map<Integer, List<GridItem>> groups = new HashMap<>();
    for (GridItem item : items) {
      if (item.alignsBaseline()) {
        Span span = item.span(Axis.Y);
        groups
            .computeIfAbsent(
                item.usesLastBaseline() ? -span.end() : span.start(), row -> new ArrayList<>())
            .add(item);
      }
    }
    for (List<GridItem> group : groups.values()) {
      double deepest = group.stream().mapToDouble(GridItem::baselineDepth).max().orElse(0);
      group.forEach(item -> item.shim = deepest - item.baselineDepth());
    }
  }
}
