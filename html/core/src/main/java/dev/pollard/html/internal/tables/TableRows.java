package dev.pollard.html.internal.tables;

import dev.pollard.dom.Element;
import dev.pollard.dom.internal.Generations;
import dev.pollard.dom.internal.NodeSource;
import dev.pollard.dom.internal.Tree;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A table's rows: those of its heads, then of its bodies, then of its feet. Each part is a live
 * view in tree order, so that editing the cells row by row stays linear.
 */
public final class TableRows<T extends Element> implements NodeSource<T> {
  private final List<NodeSource<T>> parts;

  public TableRows(Element table, Class<T> rowType) {
    parts =
        List.of(
            part(table, "thead", rowType),
            part(table, "tbody", rowType),
            part(table, "tfoot", rowType));
  }

  private static <T extends Element> NodeSource<T> part(
      Element table, String sectionName, Class<T> rowType) {
    // A row's place changes only when it or its section is moved, which a view hears of.
    Predicate<Element> belongs =
        row -> {
          Element parent = row.getParentElement();
          return parent == table
              ? sectionName.equals("tbody")
              : parent != null && Tree.is(parent, sectionName) && parent.getParentNode() == table;
        };
    return NodeSource.descendants(table, rowType, belongs, Generations.STRUCTURE);
  }

  @Override
  public List<T> snapshot() {
    return parts.stream().flatMap(part -> part.snapshot().stream()).toList();
  }

  @Override
  public int length() {
    return parts.get(0).length() + parts.get(1).length() + parts.get(2).length();
  }

  @Override
  public @Nullable T item(int index) {
    int rest = index;
    for (NodeSource<T> part : parts) {
      int length = part.length();
      if (rest < length) {
        return part.item(rest);
      }
      rest -= length;
    }
    return null;
  }
}
