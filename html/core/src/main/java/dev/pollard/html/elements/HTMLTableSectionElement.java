package dev.pollard.html.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.Generations;
import dev.pollard.dom.internal.NodeSource;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.tables.TableParts;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;

/** {@code <thead>}, {@code <tbody>} or {@code <tfoot>}: a group of rows. */
public final class HTMLTableSectionElement extends HTMLTableSectionElementReflection {
  private static final SparseField<HTMLTableSectionElement, HTMLCollection<HTMLTableRowElement>>
      ROWS = new SparseField<>();

  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLTableSectionElement(Document document, ElementType type) {
    super(document, type);
  }

  /** The {@code <tr>} children, live. */
  public HTMLCollection<HTMLTableRowElement> getRows() {
    return ROWS.getOrCreate(this, HTMLTableSectionElement::findRows);
  }

  private HTMLCollection<HTMLTableRowElement> findRows() {
    return Tree.ACCESS.collection(
        NodeSource.descendants(
            this,
            HTMLTableRowElement.class,
            row -> row.getParentNode() == this,
            Generations.STRUCTURE));
  }

  /** Adds an empty row at the end. */
  public HTMLTableRowElement insertRow() {
    return insertRow(-1);
  }

  /**
   * Adds an empty row at the index, or with -1 at the end.
   *
   * @throws DOMException {@code IndexSizeError} if there is no such place
   */
  public HTMLTableRowElement insertRow(int index) {
    Element next = TableParts.before("insertRow", getRows(), index);
    return insertBefore(TableParts.create(this, "tr", HTMLTableRowElement.class), next);
  }

  /**
   * Removes the row at the index, or with -1 the last.
   *
   * @throws DOMException {@code IndexSizeError} if there is no such row
   */
  public void deleteRow(int index) {
    TableParts.delete("deleteRow", getRows(), index);
  }
}
