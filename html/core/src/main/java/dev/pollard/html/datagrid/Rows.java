package dev.pollard.html.datagrid;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.Generations;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A grid's rows, as of one state of the tree. */
final class Rows {
  /** A row. The grid itself is the one with no parent. */
  static final class Row {
    final Element element;
    private final @Nullable Row parent;
    private final int index;
    private final List<Row> children = new ArrayList<>();

    private Row(Element element, @Nullable Row parent) {
      this.element = element;
      this.parent = parent;
      index = parent == null ? 0 : parent.children.size();
    }

    List<Integer> path() {
      Deque<Integer> path = new ArrayDeque<>();
      for (Row row = this; row.parent != null; row = row.parent) {
        path.push(row.index);
      }
      return List.copyOf(path);
    }
  }

  private final Row root;
  private final List<Row> all = new ArrayList<>();
  private final Generations generations;
  private final long stamp;

  Rows(Element grid) {
    root = new Row(grid, null);
    generations = Tree.state(grid).generations;
    stamp = generations.stamp(Generations.STRUCTURE);
    Element first = grid.getFirstElementChild();
    if (first != null && Tree.is(first, "table")) {
      addTableRows(first);
    } else {
      addListItems(grid);
    }
  }

  boolean isCurrent() {
    return generations == Tree.state(root.element).generations
        && stamp == generations.stamp(Generations.STRUCTURE);
  }

  /** Every row, each before its children. */
  List<Row> all() {
    return all;
  }

  @Nullable Row find(List<Integer> path) {
    Row row = root;
    for (int index : path) {
      if (index < 0 || index >= row.children.size()) {
        return null;
      }
      row = row.children.get(index);
    }
    return row == root ? null : row;
  }

  private void addTableRows(Element table) {
    for (Element part : table.getChildren()) {
      Iterable<Element> candidates = Tree.is(part, "tbody") ? part.getChildren() : List.of(part);
      for (Element candidate : candidates) {
        if (Tree.is(candidate, "tr")) {
          add(candidate, root);
        }
      }
    }
  }

  private void addListItems(Element grid) {
    Map<Node, Row> enclosingRows = new HashMap<>();
    for (Element e = Traversal.nextElement(grid, grid);
        e != null;
        e = Traversal.nextElement(e, grid)) {
      Row enclosing = enclosingRows.getOrDefault(e.getParentNode(), root);
      enclosingRows.put(e, Tree.is(e, "li") ? add(e, enclosing) : enclosing);
    }
  }

  private Row add(Element element, Row parent) {
    Row row = new Row(element, parent);
    parent.children.add(row);
    all.add(row);
    return row;
  }
}
