package dev.pollard.layout.table;

import dev.pollard.layout.box.Box;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Where the columns lie, from the left of the first. */
final class ColumnEdges {
  private final double[] widths;
  private final double[] starts;

  /** The end of the last column that exists, up to each one. */
  private final double[] ends;

  private final double[] fullStarts;
  private final double[] fullEnds;
  private final boolean rtl;

  ColumnEdges(Box table, TableGrid grid, List<Column> columns, double[] widths) {
    this.widths = widths;
    rtl = table.style.rtl;
    starts = new double[widths.length];
    ends = new double[widths.length];
    fullStarts = new double[widths.length];
    fullEnds = new double[widths.length];
    double spacing = table.style.table.spacingX();
    lay(starts, ends, spacing, i -> columns.get(i).exists() && !isCollapsed(grid, i));
    lay(fullStarts, fullEnds, spacing, i -> columns.get(i).exists());
  }

  private static boolean isCollapsed(TableGrid grid, int column) {
    return column < grid.columnBoxes.size() && grid.columnBoxes.get(column).style.table.collapsed();
  }

  private void lay(double[] from, double[] to, double spacing, IntPredicate takesRoom) {
    double next = 0;
    double end = 0;
    for (int i = 0; i < widths.length; i++) {
      from[i] = next;
      if (takesRoom.test(i)) {
        end = next + widths[i];
        next = end + spacing;
      }
      to[i] = end;
    }
  }

  boolean hasSameWidths(ColumnEdges other) {
    return Arrays.equals(starts, other.starts) && Arrays.equals(fullEnds, other.fullEnds);
  }

  double total() {
    return ends.length == 0 ? 0 : ends[ends.length - 1];
  }

  /** How much narrower the collapsed columns make the table. */
  double collapsedWidth() {
    return ends.length == 0 ? 0 : fullEnds[ends.length - 1] - total();
  }

  /**
   * The width of the columns from one up to another, less those that {@code visibility} collapses.
   */
  double width(int from, int to) {
    return Math.max(0, ends[to - 1] - starts[from]);
  }

  /** The width in which content is laid out, which collapsed columns do not change. */
  double fullWidth(int from, int to) {
    return Math.max(0, fullEnds[to - 1] - fullStarts[from]);
  }

  double left(int from, int to) {
    return rtl ? total() - starts[from] - width(from, to) : starts[from];
  }
}
