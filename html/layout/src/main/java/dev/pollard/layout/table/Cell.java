package dev.pollard.layout.table;

import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.microsyntax.Numbers;
import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.Outcome;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.BoxKind;
import dev.pollard.layout.style.Pixels;
import java.util.Objects;

/** A cell in its slot of the table. */
final class Cell {
  private static final int MAX_COLUMNS = 1000;
  private static final int MAX_ROWS = 65_534;

  final Box box;
  final int row;
  final int column;
  final int columnSpan;
  int rowSpan;

  /** What the cell's content needs at the width of its columns. */
  Outcome measured = new Outcome(0, Pixels.UNKNOWN, Pixels.UNKNOWN);

  Cell(Box box, int row, int column) {
    this.box = box;
    this.row = row;
    this.column = column;
    boolean html = box.is("td") || box.is("th");
    columnSpan = html ? Math.max(1, number(box, "colspan", MAX_COLUMNS)) : 1;
    int rows = html ? number(box, "rowspan", MAX_ROWS) : 1;
    rowSpan = rows == 0 ? MAX_ROWS : rows;
  }

  /** How many columns a column or an empty column group stands for. */
  static int spanOfColumn(Box column) {
    return column.is("col") || column.is("colgroup")
        ? Math.max(1, number(column, "span", MAX_COLUMNS))
        : 1;
  }

  private static int number(Box box, String attribute, int max) {
    String value = Tree.attribute(Objects.requireNonNull(box.element()), attribute);
    return value == null ? 1 : Math.min(Numbers.parseNonNegative(value).orElse(1), max);
  }

  int endColumn() {
    return column + columnSpan;
  }

  int endRow() {
    return row + rowSpan;
  }

  /** Whether percentages inside refer to the height that the cell ends up with. */
  boolean hasDefiniteHeight() {
    Box table = box;
    while (table.kind != BoxKind.TABLE) {
      table = Objects.requireNonNull(table.parent);
    }
    return box.style.size(Axis.Y).isFixed() || !table.style.size(Axis.Y).isAuto();
  }

  boolean alignsBaseline() {
    String align = box.style.text.verticalAlign;
    return !align.equals("top") && !align.equals("middle") && !align.equals("bottom");
  }
}
