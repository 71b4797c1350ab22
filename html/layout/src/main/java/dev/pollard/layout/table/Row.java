package dev.pollard.layout.table;

import dev.pollard.layout.box.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A row with the cells that start in it. */
final class Row {
  final Box box;
  final List<Cell> cells = new ArrayList<>();

  double height;
  double baseline;

  /** Whether a style sets the height, so that spare room goes to other rows first. */
  boolean constrained;

  Row(Box box) {
    this.box = box;
  }

  Box group() {
    return Objects.requireNonNull(box.parent);
  }

  boolean isCollapsed() {
    return box.style.table.collapsed() || group().style.table.collapsed();
  }
}
