package dev.pollard.layout.table;

import dev.pollard.layout.box.Box;
import dev.pollard.layout.style.Side;
import dev.pollard.layout.style.Sides;
import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives the cells and the table their halves of <a
 * href="https://drafts.csswg.org/css2/#collapsing-borders">shared borders</a>. Of the borders that
 * meet at an edge the widest wins, unless one is hidden.
 */
final class CollapsedBorders {
  /** Stands for a hidden border, since that beats any width. */
  private static final double HIDDEN = Double.POSITIVE_INFINITY;

  private final Box table;
  private final TableGrid grid;
  private final Side start;
  private final Side end;

  /**
   * The width of each edge that a cell touches, above a slot and at its start, by {@link #slot}.
   */
  private final Long2DoubleMap above = new Long2DoubleOpenHashMap();

  private final Long2DoubleMap before = new Long2DoubleOpenHashMap();
  private double outerStart;
  private double outerEnd;
  private double outerTop;

  CollapsedBorders(Box table, TableGrid grid) {
    this.table = table;
    this.grid = grid;
    start = table.style.rtl ? Side.RIGHT : Side.LEFT;
    end = table.style.rtl ? Side.LEFT : Side.RIGHT;
  }

  private static long slot(int row, int column) {
    return (long) row << 32 | column;
  }

  private static double width(@Nullable Box box, Side side) {
    return box == null
        ? 0
        : box.style.table.hiddenBorders().get(side) > 0 ? HIDDEN : box.style.border.get(side);
  }

  private static double half(double width) {
    return width == HIDDEN ? 0 : width / 2;
  }

  /**
   * Takes in the rows from one on, and settles them and the row before. Returns whether that row
   * has changed.
   */
  boolean resolveFrom(int first) {
    for (Row row : grid.rows.subList(first, grid.rows.size())) {
      row.cells.forEach(this::note);
    }
    boolean changed = false;
    double outerBottom = 0;
    for (Row row : grid.rows.subList(Math.max(0, first - 1), grid.rows.size())) {
      for (Cell cell : row.cells) {
        Sides border = borderOf(cell);
        changed |= cell.row < first && !border.equals(cell.box.border);
        cell.box.setBorder(border);
        outerTop = cell.row == 0 ? Math.max(outerTop, border.top()) : outerTop;
        outerBottom =
            cell.endRow() == grid.rows.size()
                ? Math.max(outerBottom, border.bottom())
                : outerBottom;
        outerStart = cell.column == 0 ? Math.max(outerStart, border.get(start)) : outerStart;
        outerEnd =
            cell.endColumn() == grid.columnCount ? Math.max(outerEnd, border.get(end)) : outerEnd;
      }
    }
    boolean rtl = table.style.rtl;
    table.border =
        above.isEmpty()
            ? Sides.of(side -> half(width(table, side)))
            : new Sides(
                outerTop, rtl ? outerStart : outerEnd, outerBottom, rtl ? outerEnd : outerStart);
    return changed;
  }

  private void note(Cell cell) {
    for (int column = cell.column; column < cell.endColumn(); column++) {
      above.mergeDouble(slot(cell.row, column), width(cell.box, Side.TOP), Math::max);
      above.mergeDouble(slot(cell.endRow(), column), width(cell.box, Side.BOTTOM), Math::max);
    }
    for (int row = cell.row; row < cell.endRow(); row++) {
      before.mergeDouble(slot(row, cell.column), width(cell.box, start), Math::max);
      before.mergeDouble(slot(row, cell.endColumn()), width(cell.box, end), Math::max);
    }
  }

  private Sides borderOf(Cell cell) {
    double top = 0;
    double bottom = 0;
    for (int column = cell.column; column < cell.endColumn(); column++) {
      top = Math.max(top, half(horizontalEdge(cell.row, column)));
      bottom = Math.max(bottom, half(horizontalEdge(cell.endRow(), column)));
    }
    double first = 0;
    double last = 0;
    for (int row = cell.row; row < cell.endRow(); row++) {
      first = Math.max(first, half(verticalEdge(row, cell.column)));
      last = Math.max(last, half(verticalEdge(row, cell.endColumn())));
    }
    return table.style.rtl
        ? new Sides(top, first, bottom, last)
        : new Sides(top, last, bottom, first);
  }

  private @Nullable Box rowAt(int index) {
    return index >= 0 && index < grid.rows.size() ? grid.rows.get(index).box : null;
  }

  private @Nullable Box columnAt(int index) {
    return index >= 0 && index < grid.columnBoxes.size() ? grid.columnBoxes.get(index) : null;
  }

  private double horizontalEdge(int row, int column) {
    double width =
        Math.max(
            above.get(slot(row, column)),
            between(rowAt(row - 1), Side.BOTTOM, rowAt(row), Side.TOP));
    return row > 0 && row < grid.rows.size()
        ? width
        : Math.max(width, outer(columnAt(column), row == 0 ? Side.TOP : Side.BOTTOM));
  }

  private double verticalEdge(int row, int column) {
    double width =
        Math.max(
            before.get(slot(row, column)),
            between(columnAt(column - 1), end, columnAt(column), start));
    return column > 0 && column < grid.columnCount
        ? width
        : Math.max(width, outer(rowAt(row), column == 0 ? start : end));
  }

  /** The border between two rows or two columns, and between their groups if those differ. */
  private double between(
      @Nullable Box first, Side firstSide, @Nullable Box second, Side secondSide) {
    double width = Math.max(width(first, firstSide), width(second, secondSide));
    Box firstGroup = groupOf(first);
    Box secondGroup = groupOf(second);
    return firstGroup == secondGroup
        ? width
        : Math.max(width, Math.max(width(firstGroup, firstSide), width(secondGroup, secondSide)));
  }

  /** The border where a row or a column meets the edge of the table. */
  private double outer(@Nullable Box track, Side side) {
    return Math.max(width(table, side), Math.max(width(track, side), width(groupOf(track), side)));
  }

  private @Nullable Box groupOf(@Nullable Box track) {
    return track == null || track.parent == table ? null : track.parent;
  }
}
