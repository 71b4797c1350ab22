package dev.pollard.layout.table;

import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.Sizing;
import dev.pollard.layout.box.Widths;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.BoxKind;
import dev.pollard.layout.style.BoxStyle;
import dev.pollard.layout.style.Length;
import dev.pollard.layout.style.Pixels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Gathers the measures of a table's columns, from its column elements and its cells. */
final class ColumnMeasures {
  /** How wide Chromium lets percentages make a table. */
  private static final double MAX_WIDTH = 1_000_000;

  final List<Column> columns = new ArrayList<>();
  final boolean fixed;
  private final Box table;
  private final TableGrid grid;
  private final double spacing;

  ColumnMeasures(Box table, TableGrid grid) {
    this.table = table;
    this.grid = grid;
    Length width = table.style.size(Axis.X);
    fixed = table.style.table.fixed() && !width.isAuto() && width.type != Length.Type.MAX_CONTENT;
    spacing = table.style.table.spacingX();
    for (int i = 0; i < grid.columnCount; i++) {
      Column column =
          i < grid.columnBoxes.size() ? ofElement(grid.columnBoxes.get(i)) : new Column();
      column.occupied = fixed;
      columns.add(column);
    }
  }

  private Column ofElement(Box box) {
    Length width = box.style.size(Axis.X);
    if (width.isAuto() && !fixed && box.parent != null && box.parent != table) {
      width = box.parent.style.size(Axis.X);
    }
    Column column = new Column();
    column.min = box.style.minSize(Axis.X).orZero(0);
    column.constrained = width.isFixed() && (fixed || width.orZero(0) > 0);
    column.max = Math.max(column.min, width.isFixed() ? width.orZero(0) : 0);
    column.percent = width.percent() > 0 ? width.percent() : Pixels.UNKNOWN;
    return column;
  }

  private Column ofCell(Cell cell) {
    Sizing sizing = new Sizing(cell.box, Pixels.UNKNOWN, Pixels.UNKNOWN);
    BoxStyle style = cell.box.style;
    double width = sizing.resolve(Axis.X, style.size(Axis.X), Pixels.UNKNOWN);
    double least = Pixels.or(sizing.resolve(Axis.X, style.minSize(Axis.X), Pixels.UNKNOWN), 0);
    double most =
        Pixels.or(sizing.resolve(Axis.X, style.maxSize(Axis.X), Pixels.UNKNOWN), Pixels.UNLIMITED);
    Widths content =
        fixed ? Widths.ZERO : cell.box.contentWidths(Pixels.UNKNOWN).plus(sizing.edges.sum(Axis.X));
    Column column = new Column();
    column.min = fixed ? 0 : Pixels.clamp(content.min(), least, most);
    column.max = Math.max(column.min, Pixels.clamp(Pixels.or(width, content.max()), least, most));
    column.percent =
        style.size(Axis.X).percent() > 0 ? style.size(Axis.X).percent() : Pixels.UNKNOWN;
    column.constrained = Pixels.isKnown(width);
    column.occupied = true;
    return column;
  }

  /** Takes in the cells of the rows from one on. */
  void addRows(int first) {
    if (fixed) {
      if (first == 0 && !grid.rows.isEmpty()) {
        grid.rows.get(0).cells.forEach(this::addToFixedLayout);
      }
      return;
    }
    List<Cell> spanning = new ArrayList<>();
    for (Row row : grid.rows.subList(first, grid.rows.size())) {
      for (Cell cell : row.cells) {
        columns.get(cell.column).occupied = true;
        if (cell.columnSpan == 1) {
          columns.get(cell.column).merge(ofCell(cell));
        } else {
          spanning.add(cell);
        }
      }
    }
    spanning.sort(
        Comparator.<Cell>comparingInt(cell -> cell.columnSpan)
            .thenComparingInt(cell -> cell.column));
    spanning.forEach(this::addSpanning);
    double left = 100;
    for (Column column : columns) {
      column.percent = Math.min(column.percent, left);
      left -= Pixels.or(column.percent, 0);
    }
  }

  private void addToFixedLayout(Cell cell) {
    Column whole = ofCell(cell);
    for (Column column : columns.subList(cell.column, cell.endColumn())) {
      if (column.isAuto()) {
        column.constrained = whole.constrained;
        column.max =
            whole.constrained
                ? Math.max(0, whole.max - spacing * (cell.columnSpan - 1)) / cell.columnSpan
                : 0;
        column.percent = whole.percent / cell.columnSpan;
      }
    }
  }

  private void addSpanning(Cell cell) {
    Column whole = ofCell(cell);
    List<Column> spanned =
        columns.subList(cell.column, cell.endColumn()).stream().filter(Column::exists).toList();
    double surplus =
        whole.percent - spanned.stream().mapToDouble(column -> Pixels.or(column.percent, 0)).sum();
    if (surplus > 0) {
      List<Column> free = spanned.stream().filter(column -> !column.hasPercent()).toList();
      double total = free.stream().mapToDouble(column -> column.max).sum();
      free.forEach(
          column ->
              column.percent = surplus * (total > 0 ? column.max / total : 1.0 / free.size()));
    }
    double between = spacing * (spanned.size() - 1);
    double[] least = ColumnWidths.automatic(spanned, Math.max(0, whole.min - between), true);
    for (int i = 0; i < least.length; i++) {
      spanned.get(i).min = Math.max(spanned.get(i).min, least[i]);
      spanned.get(i).max = Math.max(spanned.get(i).max, least[i]);
    }
    double[] most =
        ColumnWidths.automatic(spanned, Math.max(0, whole.max - between), whole.constrained);
    for (int i = 0; i < most.length; i++) {
      spanned.get(i).max = Math.max(spanned.get(i).max, most[i]);
    }
  }

  /** The room that the spacing takes, between the columns and outside them. */
  double totalSpacing() {
    long count = columns.stream().filter(Column::exists).count();
    return count == 0 ? 0 : spacing * (count + 1);
  }

  Widths widths() {
    double min = 0;
    double max = 0;
    double percents = 0;
    double others = 0;
    double neededForPercents = 0;
    for (Column column : columns) {
      min += fixed && column.isFixed() ? column.max : column.min;
      max += column.max;
      if (column.percent > 0) {
        percents += column.percent;
        neededForPercents = Math.max(neededForPercents, column.max * 100 / column.percent);
      } else {
        others += column.max;
      }
    }
    if (percents > 0 && others > 0) {
      neededForPercents =
          Math.max(
              neededForPercents, percents >= 100 ? MAX_WIDTH : others * 100 / (100 - percents));
    }
    if (fixed && table.style.size(Axis.X).hasPercentage()) {
      max = MAX_WIDTH;
    } else if (percentagesMayWiden()) {
      max = Math.max(max, Math.min(neededForPercents, MAX_WIDTH));
    }
    return new Widths(min, Pixels.snap(Math.max(min, max))).plus(totalSpacing());
  }

  /**
   * A table that fills whatever it is given would otherwise blow up the cell or item that it sizes.
   */
  private boolean percentagesMayWiden() {
    BoxKind around = Objects.requireNonNull(table.parent).kind;
    return table.style.size(Axis.X).type != Length.Type.MAX_CONTENT
        && around != BoxKind.FLEX
        && around != BoxKind.GRID
        && (around != BoxKind.CELL || table.style.size(Axis.X).isAuto());
  }
}
