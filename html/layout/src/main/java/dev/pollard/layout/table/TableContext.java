package dev.pollard.layout.table;

import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.Constraints;
import dev.pollard.layout.box.FormattingContext;
import dev.pollard.layout.box.Outcome;
import dev.pollard.layout.box.Sizing;
import dev.pollard.layout.box.Widths;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.Pixels;
import dev.pollard.layout.style.Sides;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Lays out a <a href="https://drafts.csswg.org/css-tables-3/">table</a>. Its box includes the
 * captions.
 *
 * <p>Rows that are added at the end are measured and placed by themselves, as long as the table has
 * no spanning cells and no height of its own, and its columns keep their widths.
 */
public final class TableContext implements FormattingContext {
  private final Box box;
  private @Nullable TableGrid grid;
  private @Nullable ColumnMeasures measures;
  private @Nullable CollapsedBorders borders;
  private @Nullable TablePlacement placement;

  public TableContext(Box box) {
    this.box = box;
  }

  /** Brings the grid, the borders and the measures of the columns up to date. */
  private TableGrid update() {
    int unchanged = box.takeUnchangedChildren();
    if (grid != null && measures != null && !box.children.isEmpty()) {
      int known = grid.rows.size();
      if (unchanged == box.children.size()) {
        return grid;
      } else if (grid.extend(box, unchanged) && (borders == null || !borders.resolveFrom(known))) {
        measures.addRows(known);
        return grid;
      }
    }
    TableGrid fresh = new TableGrid(box);
    borders = box.style.table.collapsesBorders() ? new CollapsedBorders(box, fresh) : null;
    if (borders != null) {
      borders.resolveFrom(0);
    } else {
      fresh.rows.forEach(
          row -> row.cells.forEach(cell -> cell.box.setBorder(cell.box.style.border)));
    }
    measures = new ColumnMeasures(box, fresh);
    measures.addRows(0);
    placement = null;
    grid = fresh;
    return fresh;
  }

  @Override
  public Widths widths(double height) {
    TableGrid table = update();
    Widths widths = Objects.requireNonNull(measures).widths();
    double edges =
        box.border.sum(Axis.X) + (borders == null ? box.style.padding.resolve(0).sum(Axis.X) : 0);
    for (Box caption : table.captions) {
      widths =
          widths.stackedWith(
              Widths.of(
                  new Sizing(caption, Pixels.UNKNOWN, Pixels.UNKNOWN).contribution().min()
                      - edges));
    }
    return widths;
  }

  @Override
  public Outcome layOut(Constraints constraints) {
    TableGrid table = update();
    ColumnMeasures measured = Objects.requireNonNull(measures);
    Sides edges = box.border.plus(constraints.padding());
    double target = Math.max(0, constraints.width() - edges.sum(Axis.X) - measured.totalSpacing());
    double[] widths =
        measured.fixed
            ? ColumnWidths.fixed(measured.columns, target)
            : ColumnWidths.automatic(measured.columns, target, true);
    ColumnEdges columns = new ColumnEdges(box, table, measured.columns, widths);

    double gridTop = placeCaptions(table, false, constraints.width(), 0);
    double spacing = table.rows.isEmpty() ? 0 : box.style.table.spacingY();
    double left = edges.left() + (measured.totalSpacing() > 0 ? box.style.table.spacingX() : 0);
    double top = gridTop + edges.top() + spacing;
    // A flex container imposes a height on the whole box, and a style on the part without the
    // captions.
    double wanted =
        Pixels.or(
            constraints.height() - gridTop - placeCaptions(table, true, constraints.width(), 0),
            constraints.minHeight());
    boolean stretches =
        wanted > edges.sum(Axis.Y)
            || table.groups.stream().anyMatch(group -> group.style.size(Axis.Y).isFixed());
    TablePlacement rows = placement;
    if (rows == null || stretches || !rows.holdsFor(columns, left, top)) {
      rows = new TablePlacement(box, table, columns, left, top);
    }
    RowHeights.measure(table, rows.placedRows(), columns, spacing);
    if (stretches) {
      stretch(table, wanted - edges.sum(Axis.Y) - spacing * (table.rows.size() + 1));
    }
    rows.placeRows();
    placement = stretches ? null : rows;

    double gridBottom =
        Math.max(rows.bottom() + edges.bottom(), table.rows.isEmpty() ? gridTop + wanted : 0);
    double height = placeCaptions(table, true, constraints.width(), gridBottom);
    box.collapsedWidth = columns.collapsedWidth();
    return table.rows.isEmpty()
        ? new Outcome(height, Pixels.UNKNOWN, Pixels.UNKNOWN)
        : new Outcome(
            height, baseline(table.rows.get(0)), baseline(table.rows.get(table.rows.size() - 1)));
  }

  private static double baseline(Row row) {
    return row.group().y + row.box.y + Pixels.or(row.baseline, row.height);
  }

  /**
   * Grows the rows to the heights of their groups, and then to their total. The body takes the
   * rest.
   */
  private void stretch(TableGrid table, double total) {
    table.rows.stream()
        .collect(Collectors.groupingBy(Row::group))
        .forEach(
            (group, rows) -> {
              double height =
                  Pixels.or(group.style.size(Axis.Y).resolve(total), 0)
                      - box.style.table.spacingY() * (rows.size() - 1);
              RowHeights.stretch(rows, height - RowHeights.total(rows), height);
            });
    List<Row> body =
        table.rows.stream()
            .filter(row -> !row.group().style.display.matches("table-(head|foot)er-group"))
            .toList();
    RowHeights.stretch(
        body.isEmpty() ? table.rows : body, total - RowHeights.total(table.rows), total);
  }

  /** Stacks the captions of one side from a height on, and returns where they end. */
  private double placeCaptions(TableGrid table, boolean below, double width, double top) {
    double y = top;
    for (Box caption : table.captions) {
      if (caption.style.table.captionBelow() == below) {
        Sizing sizing = new Sizing(caption, width, Pixels.UNKNOWN);
        Constraints constraints = sizing.constraints(sizing.blockWidth(width));
        Sides margin =
            sizing.withAutoMargins(
                sizing.margin, Axis.X, width - constraints.width() - sizing.margin.sum(Axis.X));
        sizing.place(box, margin.left(), y + margin.top(), constraints, margin);
        y += caption.height + margin.sum(Axis.Y);
      }
    }
    return y;
  }
}
