package dev.pollard.html.datagrid;

import dev.pollard.dom.Element;
import dev.pollard.events.internal.Events;
import dev.pollard.html.datagrid.Rows.Row;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The selected rows of a {@code <datagrid>}, in the grid's order. A row is named by a path of
 * indexes: {@code [2, 0]} is the first child of the third row.
 *
 * <p>The selection follows a row when others come or go, and leaves out a row that is no longer in
 * the grid. After a run of changes, one {@code select} event bubbles from the grid.
 */
public final class DataGridSelection extends PlatformObject implements Iterable<List<Integer>> {
  private final Element grid;
  private final Set<Element> selected = Collections.newSetFromMap(new WeakHashMap<>());
  private @Nullable Rows rows;
  private @Nullable List<Row> inOrder;
  private boolean eventQueued;

  DataGridSelection(Element grid) {
    this.grid = grid;
  }

  public int getLength() {
    return inOrder().size();
  }

  /**
   * The path of a selected row.
   *
   * @throws DOMException {@code IndexSizeError} if there is none at the index
   */
  public List<Integer> item(int index) {
    if (index < 0 || index >= getLength()) {
      throw new DOMException(
          "item: index "
              + Integer.toUnsignedString(index)
              + " is past the last of "
              + getLength()
              + " selected rows",
          DOMException.INDEX_SIZE_ERROR);
    }
    return inOrder().get(index).path();
  }

  /** Whether the row exists and is selected. */
  public boolean isSelected(List<Integer> row) {
    Row found = rows().find(row);
    return found != null && selected.contains(found.element);
  }

  /**
   * Selects a row or stops selecting it. The grid's {@code multiple} attribute binds only users.
   *
   * @throws DOMException {@code IndexSizeError} if there is no such row
   */
  public void setSelected(List<Integer> row, boolean selected) {
    Row found = rows().find(row);
    if (found == null) {
      throw new DOMException("setSelected: there is no row " + row, DOMException.INDEX_SIZE_ERROR);
    }
    set(found, selected);
  }

  /** Selects every row, at every level. */
  public void selectAll() {
    rows().all().forEach(row -> set(row, true));
  }

  /** Selects exactly the rows that were not selected. */
  public void invert() {
    rows().all().forEach(row -> set(row, !selected.contains(row.element)));
  }

  /** Selects no row. */
  public void clear() {
    inOrder().forEach(row -> set(row, false));
    selected.clear();
  }

  /** Iterates over the paths as they are now. */
  @Override
  public Iterator<List<Integer>> iterator() {
    return stream().iterator();
  }

  /** Streams the paths as they are now. */
  public Stream<List<Integer>> stream() {
    return inOrder().stream().map(Row::path);
  }

  @Override
  public String toString() {
    return stream().toList().toString();
  }

  private void set(Row row, boolean wanted) {
    if (wanted ? selected.add(row.element) : selected.remove(row.element)) {
      inOrder = null;
      queueEvent();
    }
  }

  private void queueEvent() {
    Page page = Page.of(grid);
    if (page != null && !eventQueued) {
      eventQueued = true;
      page.queueTask(
          () -> {
            eventQueued = false;
            Events.fire(grid, "select", Events.BUBBLES);
          });
    }
  }

  private Rows rows() {
    if (rows == null || !rows.isCurrent()) {
      rows = new Rows(grid);
      inOrder = null;
    }
    return rows;
  }

  private List<Row> inOrder() {
    List<Row> all = rows().all();
    if (inOrder == null) {
      inOrder = all.stream().filter(row -> selected.contains(row.element)).toList();
    }
    return inOrder;
  }
}
