package dev.pollard.layout.table;

import dev.pollard.layout.box.Box;
import dev.pollard.layout.style.BoxKind;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * <a href="https://drafts.csswg.org/css-tables-3/#dimensioning-the-row-column-grid--step2">The rows
 * and columns</a> of a table, which can grow at the end.
 */
final class TableGrid {
  final List<Box> captions = new ArrayList<>();

  /** The header first, and the footer last. */
  final List<Box> groups = new ArrayList<>();

  final List<Row> rows = new ArrayList<>();

  /** The column or empty column group that stands for each of the first columns. */
  final List<Box> columnBoxes = new ArrayList<>();

  final List<Box> columnGroups = new ArrayList<>();
  int columnCount;

  /** Whether any cell spans several rows or columns. */
  boolean hasSpans;

  /** For each column, the first row that no earlier cell reaches. */
  private final IntList freeFrom = new IntArrayList();

  private int childrenOfLastGroup;

  TableGrid(Box table) {
    for (Box child : table.children) {
      switch (child.kind) {
        case CAPTION -> captions.add(child);
        case ROW_GROUP -> groups.add(child);
        case COLUMN -> addColumn(child);
        case COLUMN_GROUP -> {
          columnGroups.add(child);
          (child.children.isEmpty() ? List.of(child) : child.children).forEach(this::addColumn);
        }
        default -> {}
      }
    }
    moveFirst("table-header-group", 0);
    moveFirst("table-footer-group", groups.size() - 1);
    for (Box group : groups) {
      freeFrom.clear();
      addRows(group, 0);
    }
  }

  private void addColumn(Box column) {
    columnBoxes.addAll(Collections.nCopies(Cell.spanOfColumn(column), column));
    columnCount = columnBoxes.size();
  }

  private void moveFirst(String display, int index) {
    for (int i = 0; i < groups.size(); i++) {
      if (groups.get(i).style.display.equals(display)) {
        groups.add(index, groups.remove(i));
        return;
      }
    }
  }

  /**
   * Takes in the rows that have been added to the last group, and says whether that was the only
   * change. The argument is the number of unchanged children of the table.
   */
  boolean extend(Box table, int unchanged) {
    Box last = table.lastChild();
    if (last == null
        || hasSpans
        || groups.isEmpty()
        || last != groups.get(groups.size() - 1)
        || unchanged != table.children.size() - 1) {
      return false;
    } else if (last.takeUnchangedChildren() < childrenOfLastGroup || childrenOfLastGroup == 0) {
      return false;
    }
    int columns = columnCount;
    addRows(last, childrenOfLastGroup);
    return !hasSpans && columnCount == columns;
  }

  private void addRows(Box group, int from) {
    int first = rows.size();
    for (Box child : group.children.subList(from, group.children.size())) {
      if (child.kind == BoxKind.ROW) {
        addRow(child);
      }
    }
    for (Row row : rows.subList(first, rows.size())) {
      row.cells.forEach(cell -> cell.rowSpan = Math.min(cell.rowSpan, rows.size() - cell.row));
    }
    group.takeUnchangedChildren();
    childrenOfLastGroup = group.children.size();
  }

  private void addRow(Box box) {
    Row row = new Row(box);
    int column = 0;
    for (Box child : box.children) {
      if (child.kind != BoxKind.CELL) {
        continue;
      }
      while (column < freeFrom.size() && freeFrom.getInt(column) > rows.size()) {
        column++;
      }
      Cell cell = new Cell(child, rows.size(), column);
      row.cells.add(cell);
      hasSpans |= cell.rowSpan > 1 || cell.columnSpan > 1;
      if (cell.rowSpan > 1) {
        freeFrom.size(Math.max(freeFrom.size(), cell.endColumn()));
        for (int i = column; i < cell.endColumn(); i++) {
          freeFrom.set(i, Math.max(freeFrom.getInt(i), cell.endRow()));
        }
      }
      column = cell.endColumn();
    }
    columnCount = Math.max(columnCount, column);
    rows.add(row);
  }
}
