package dev.pollard.layout.table;

import dev.pollard.layout.style.Pixels;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * <a href="https://drafts.csswg.org/css-tables-3/#distributing-width-to-columns">Shares a width
 * among columns</a>.
 */
final class ColumnWidths {
  private ColumnWidths() {}

  /**
   * For {@code table-layout: auto}. Four guesses are each at least as wide as the one before, and
   * the answer lies between the two that enclose the target.
   *
   * @param fillsFixed whether columns with a width in pixels may grow past it if no others can
   */
  static double[] automatic(List<Column> columns, double target, boolean fillsFixed) {
    double[] narrower = guess(columns, target, 0);
    for (int level = 1; level <= 3 && sum(narrower) < target; level++) {
      double[] wider = guess(columns, target, level);
      double share = Math.min(1, (target - sum(narrower)) / (sum(wider) - sum(narrower)));
      for (int i = 0; i < wider.length; i++) {
        narrower[i] += (wider[i] - narrower[i]) * share;
      }
    }
    double excess = target - sum(narrower);
    if (excess > Pixels.STEP / 2) {
      List<ToDoubleFunction<Column>> takers =
          List.of(
              column -> column.isAuto() ? column.max : 0,
              column -> column.isAuto() && column.occupied ? 1 : 0,
              column -> fillsFixed && column.isFixed() ? column.max : 0,
              column -> fillsFixed && column.isFixed() ? 1 : 0,
              column -> Pixels.or(column.percent, 0));
      giveToFirst(columns, narrower, excess, takers);
    }
    return snapped(narrower);
  }

  /**
   * The levels raise, in turn, the columns with a percentage, with a width in pixels, and with
   * neither.
   */
  private static double[] guess(List<Column> columns, double target, int level) {
    double[] widths = new double[columns.size()];
    for (int i = 0; i < widths.length; i++) {
      Column column = columns.get(i);
      boolean raised = level >= (column.hasPercent() ? 1 : column.constrained ? 2 : 3);
      widths[i] =
          raised
              ? Math.max(column.min, Pixels.or(target * column.percent / 100, column.max))
              : column.min;
    }
    return widths;
  }

  /** For {@code table-layout: fixed}, where the content has no say. */
  static double[] fixed(List<Column> columns, double target) {
    double[] widths = new double[columns.size()];
    Arrays.setAll(widths, i -> columns.get(i).isFixed() ? columns.get(i).max : 0);
    double percents = columns.stream().mapToDouble(column -> Pixels.or(column.percent, 0)).sum();
    ToDoubleFunction<Column> byPercent = column -> Pixels.or(column.percent, 0);
    giveToFirst(
        columns,
        widths,
        Pixels.clamp(target * percents / 100, 0, target - sum(widths)),
        List.of(byPercent));
    List<ToDoubleFunction<Column>> takers =
        List.of(
            column -> column.isAuto() ? 1 : 0,
            column -> column.isFixed() ? column.max : 0,
            byPercent,
            column -> 1);
    giveToFirst(columns, widths, Math.max(0, target - sum(widths)), takers);
    return snapped(widths);
  }

  /** Shares the excess by the first of some weights that any column has. */
  private static void giveToFirst(
      List<Column> columns,
      double[] widths,
      double excess,
      List<ToDoubleFunction<Column>> weights) {
    for (ToDoubleFunction<Column> weight : weights) {
      double total = columns.stream().mapToDouble(weight).sum();
      if (total > 0) {
        Arrays.setAll(
            widths, i -> widths[i] + excess * weight.applyAsDouble(columns.get(i)) / total);
        return;
      }
    }
  }

  /** Snaps the edges between the columns, so that the widths keep their sum. */
  private static double[] snapped(double[] widths) {
    double edge = 0;
    for (int i = 0; i < widths.length; i++) {
      double before = Pixels.snap(edge);
      edge += widths[i];
      widths[i] = Pixels.snap(edge) - before;
    }
    return widths;
  }

  private static double sum(double[] widths) {
    return Arrays.stream(widths).sum();
  }
}
