package dev.pollard.html.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.html.internal.tables.TableParts;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;

/** {@code <tr>}: a row of a table. */
public final class HTMLTableRowElement extends HTMLTableRowElementReflection {
  private static final SparseField<HTMLTableRowElement, HTMLCollection<HTMLTableCellElement>>
      CELLS = new SparseField<>();

  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLTableRowElement(Document document, ElementType type) {
    super(document, type);
  }

  /** The row's place among its table's rows, or -1 if it is in no table. */
  public int getRowIndex() {
    Node holder =
        getParentNode() instanceof HTMLTableSectionElement section
            ? section.getParentNode()
            : getParentNode();
    return holder instanceof HTMLTableElement table
        ? TableParts.indexOf(this, table.getRows())
        : -1;
  }

  /** The row's place among its parent's rows, or -1 if that is no section or table. */
  public int getSectionRowIndex() {
    if (getParentNode() instanceof HTMLTableSectionElement section) {
      return TableParts.indexOf(this, section.getRows());
    }
    return getRowIndex();
  }

  /** The {@code <td>} and {@code <th>} children, live. */
  public HTMLCollection<HTMLTableCellElement> getCells() {
    return CELLS.getOrCreate(
        this, row -> TableParts.children(row, HTMLTableCellElement.class, cell -> true));
  }

  /** Adds an empty cell at the end. */
  public HTMLTableCellElement insertCell() {
    return insertCell(-1);
  }

  /**
   * Adds an empty cell at the index, or with -1 at the end.
   *
   * @throws DOMException {@code IndexSizeError} if there is no such place
   */
  public HTMLTableCellElement insertCell(int index) {
    Element next = TableParts.before("insertCell", getCells(), index);
    return insertBefore(TableParts.create(this, "td", HTMLTableCellElement.class), next);
  }

  /**
   * Removes the cell at the index, or with -1 the last.
   *
   * @throws DOMException {@code IndexSizeError} if there is no such cell
   */
  public void deleteCell(int index) {
    TableParts.delete("deleteCell", getCells(), index);
  }
}
