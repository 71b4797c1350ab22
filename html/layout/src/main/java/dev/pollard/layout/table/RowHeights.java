package dev.pollard.layout.table;

import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.Constraints;
import dev.pollard.layout.box.Sizing;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.Length;
import dev.pollard.layout.style.Pixels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * <a href="https://drafts.csswg.org/css-tables-3/#height-distribution">Finds the heights of
 * rows</a>.
 */
final class RowHeights {
  private RowHeights() {}

  /** Gives the rows from one on the heights that their cells need. */
  static void measure(TableGrid grid, int first, ColumnEdges columns, double spacing) {
    List<Cell> spanning = new ArrayList<>();
    for (Row row : grid.rows.subList(first, grid.rows.size())) {
      measure(row, columns);
      row.cells.stream().filter(cell -> cell.rowSpan > 1).forEach(spanning::add);
    }
    spanning.sort(Comparator.comparingInt(Cell::endRow).thenComparingInt(cell -> cell.rowSpan));
    for (Cell cell : spanning) {
      List<Row> rows = grid.rows.subList(cell.row, cell.endRow());
      double lack = neededBy(cell, columns) - total(rows) - spacing * (cell.rowSpan - 1);
      List<Row> filled = rows.stream().filter(row -> row.height > 0).toList();
      share(filled.isEmpty() ? rows.subList(rows.size() - 1, rows.size()) : filled, lack);
    }
  }

  private static void measure(Row row, ColumnEdges columns) {
    row.height = Pixels.or(row.box.style.size(Axis.Y).resolve(Pixels.UNKNOWN), 0);
    row.constrained = !row.box.style.size(Axis.Y).isAuto();
    row.baseline = Pixels.UNKNOWN;
    double below = 0;
    for (Cell cell : row.cells) {
      Sizing sizing = new Sizing(cell.box, columns.total(), Pixels.UNKNOWN);
      Constraints constraints =
          Constraints.ofWidth(columns.fullWidth(cell.column, cell.endColumn()), sizing.padding);
      // A scroll container that is to fill the cell does not make it taller.
      boolean scrolls =
          cell.hasDefiniteHeight()
              && cell.box.children.stream().anyMatch(RowHeights::scrollsInCell);
      cell.measured =
          cell.box.measure(scrolls ? constraints.withHeight(Pixels.UNKNOWN, 0) : constraints);
      if (cell.alignsBaseline() && !cell.box.children.isEmpty()) {
        double baseline = baselineOf(cell, sizing);
        row.baseline = Math.max(Pixels.or(row.baseline, 0), baseline);
        below = cell.rowSpan == 1 ? Math.max(below, cell.measured.height() - baseline) : below;
      }
      if (cell.rowSpan == 1) {
        row.height = Math.max(row.height, neededBy(cell, columns));
        row.constrained |= cell.box.style.size(Axis.Y).isFixed();
      }
    }
    row.height = Math.max(row.height, Pixels.or(row.baseline + below, 0));
  }

  private static boolean scrollsInCell(Box child) {
    return child.style.size(Axis.Y).hasPercentage()
        && child.isScrollContainer()
        && !child.style.computed.value("overflow-y").equals("hidden");
  }

  /** A cell without a line has its baseline at the bottom of its content. */
  static double baselineOf(Cell cell, Sizing sizing) {
    return Pixels.or(cell.measured.firstBaseline(), cell.measured.height() - sizing.edges.bottom());
  }

  private static double neededBy(Cell cell, ColumnEdges columns) {
    Length height = cell.box.style.size(Axis.Y);
    if (!height.isFixed()) {
      return cell.measured.height();
    }
    Sizing sizing = new Sizing(cell.box, columns.total(), Pixels.UNKNOWN);
    return Math.max(
        cell.measured.height(),
        cell.box.scene.hasQuirks() ? height.orZero(0) : sizing.resolve(Axis.Y, height, 0));
  }

  static double total(List<Row> rows) {
    return rows.stream().mapToDouble(row -> row.height).sum();
  }

  /** Makes rows taller: first those that ask for a percentage of the base, and then the others. */
  static void stretch(List<Row> rows, double extra, double base) {
    double left = extra;
    for (Row row : rows) {
      double percent = Pixels.or(row.box.style.size(Axis.Y).percent(), 0);
      for (Cell cell : row.cells) {
        percent =
            cell.rowSpan == 1
                ? Math.max(percent, Pixels.or(cell.box.style.size(Axis.Y).percent(), 0))
                : percent;
      }
      double gain = Pixels.clamp(Pixels.snap(base * percent / 100) - row.height, 0, left);
      row.constrained |= percent > 0;
      row.height += gain;
      left -= gain;
    }
    share(rows, left);
  }

  /** Shares room by height, among the rows that have no height of their own if there are any. */
  private static void share(List<Row> rows, double extra) {
    if (extra <= 0) {
      return;
    }
    List<Row> free = rows.stream().filter(row -> !row.constrained).toList();
    List<Row> takers = free.isEmpty() ? rows : free;
    double total = total(takers);
    double left = extra;
    for (Row row : takers) {
      double gain =
          row == takers.get(takers.size() - 1)
              ? left
              : Pixels.snap(extra * (total > 0 ? row.height / total : 1.0 / takers.size()));
      row.height += gain;
      left -= gain;
    }
  }
}
