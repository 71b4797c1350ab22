package dev.pollard.html.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.html.internal.tables.TableParts;

/** {@code <td>} or {@code <th>}: a cell of a table. */
public final class HTMLTableCellElement extends HTMLTableCellElementReflection {

  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLTableCellElement(Document document, ElementType type) {
    super(document, type);
  }

  /** The cell's place among its row's cells, or -1 if it is in no row. */
  public int getCellIndex() {
    return getParentNode() instanceof HTMLTableRowElement row
        ? TableParts.indexOf(this, row.getCells())
        : -1;
  }
}
