package dev.pollard.layout.table;

import dev.pollard.html.internal.layout.Rect;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.Constraints;
import dev.pollard.layout.box.Sizing;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.Pixels;
import dev.pollard.layout.style.Sides;
import java.util.Objects;

/**
 * Gives the groups, rows, cells and columns of a table their places, once their sizes are known.
 */
final class TablePlacement {
  private final Box table;
  private final TableGrid grid;
  private final ColumnEdges columns;
  private final double spacing;

  /** The corner of the first cell. */
  private final double left;

  private final double top;

  /** How many rows are placed, and where the next one goes. */
  private int placedRows;

  private double y;

  TablePlacement(Box table, TableGrid grid, ColumnEdges columns, double left, double top) {
    this.table = table;
    this.grid = grid;
    this.columns = columns;
    this.left = left;
    this.top = top;
    spacing = table.style.table.spacingY();
    y = top;
  }

  /**
   * Whether the rows placed so far would stay where they are, with these columns and this corner.
   */
  boolean holdsFor(ColumnEdges otherColumns, double otherLeft, double otherTop) {
    return columns.hasSameWidths(otherColumns) && left == otherLeft && top == otherTop;
  }

  int placedRows() {
    return placedRows;
  }

  /** The bottom of the spacing after the last row. */
  double bottom() {
    return y;
  }

  /** Places the rows that are not placed yet. */
  void placeRows() {
    int first = placedRows;
    for (Box group :
        first == 0
            ? grid.groups
            : grid.groups.subList(grid.groups.size() - 1, grid.groups.size())) {
      double groupTop = first == 0 ? y : group.y;
      for (;
          placedRows < grid.rows.size() && grid.rows.get(placedRows).group() == group;
          placedRows++) {
        Row row = grid.rows.get(placedRows);
        setPlace(
            row.box,
            group,
            new Rect(0, y - groupTop, columns.total(), row.isCollapsed() ? 0 : row.height));
        y += row.isCollapsed() ? 0 : row.height + spacing;
      }
      setPlace(
          group,
          table,
          new Rect(left, groupTop, columns.total(), Math.max(0, y - spacing - groupTop)));
    }
    for (Row row : grid.rows.subList(first, placedRows)) {
      row.cells.forEach(cell -> placeCell(cell, row));
    }
    placeColumns();
  }

  private static void setPlace(Box track, Box container, Rect rect) {
    track.container = container;
    track.x = rect.x();
    track.y = rect.y();
    track.width = rect.width();
    track.height = rect.height();
    track.overflow = null;
  }

  private void placeCell(Cell cell, Row row) {
    Box last = grid.rows.get(cell.endRow() - 1).box;
    double height = last.y + last.height - row.box.y;
    Sizing sizing = new Sizing(cell.box, columns.total(), row.height);
    Constraints constraints =
        Constraints.ofWidth(columns.fullWidth(cell.column, cell.endColumn()), sizing.padding);
    double content = cell.measured.height();
    if (cell.hasDefiniteHeight()
        && cell.box.children.stream().anyMatch(child -> child.style.usesHeight)) {
      constraints =
          constraints.withHeight(Pixels.UNKNOWN, Math.max(0, height - sizing.edges.sum(Axis.Y)));
      content = cell.box.measure(constraints).height();
    }
    sizing.place(row.box, columns.left(cell.column, cell.endColumn()), 0, constraints, Sides.ZERO);
    cell.box.width = columns.width(cell.column, cell.endColumn());
    cell.box.height = height;
    double shift =
        switch (cell.box.style.text.verticalAlign) {
          case "top" -> 0;
          case "middle" -> Pixels.snap((height - content) / 2);
          case "bottom" -> height - content;
          default ->
              Math.min(
                  height - content,
                  Pixels.or(row.baseline - RowHeights.baselineOf(cell, sizing), 0));
        };
    cell.box.contentShift = Math.max(0, shift);
    cell.box.overflow = null;
  }

  private void placeColumns() {
    double height = Math.max(0, y - spacing - top);
    grid.columnGroups.forEach(group -> setPlace(group, table, Rect.EMPTY));
    for (int from = 0; from < grid.columnBoxes.size(); ) {
      Box column = grid.columnBoxes.get(from);
      int to = from + Cell.spanOfColumn(column);
      Rect rect = new Rect(left + columns.left(from, to), top, columns.width(from, to), height);
      setPlace(column, table, rect);
      Box group = Objects.requireNonNull(column.parent);
      if (group != table) {
        setPlace(
            group,
            table,
            column == group.children.get(0)
                ? rect
                : rect.union(group.bounds().moved(group.x, group.y)));
      }
      from = to;
    }
  }
}
