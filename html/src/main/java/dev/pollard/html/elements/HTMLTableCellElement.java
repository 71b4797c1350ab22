package dev.pollard.html.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;

/** {@code <td>} or {@code <th>}: a cell of a table. */
public final class HTMLTableCellElement extends HTMLTableCellElementReflection {

  /** Called by a document: use {@code createElement}. */
  public HTMLTableCellElement(Document document, ElementType type) {
    super(document, type);
  }

  /** The cell's place among its row's cells, or -1 if it is in no row. */
  public int getCellIndex() {
    return getParentNode() instanceof HTMLTableRowElement row
        ? row.getCells().toList().indexOf(this)
        : -1;
  }
}
