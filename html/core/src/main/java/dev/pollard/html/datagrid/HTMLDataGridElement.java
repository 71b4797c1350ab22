package dev.pollard.html.datagrid;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.ElementType;

/**
 * {@code <datagrid>}: rows that can be selected. If its first child element is a table, they are
 * the rows of the table's bodies. Otherwise they are the {@code <li>} elements within it, and an
 * item inside another is a child row of that one.
 */
public final class HTMLDataGridElement extends HTMLDataGridElementReflection {
  private final DataGridSelection selection = new DataGridSelection(this);

  /**
   * For Pollard's own use: {@link Document#createElement} makes elements.
   *
   * @hidden
   */
  public HTMLDataGridElement(Document document, ElementType type) {
    super(document, type);
  }

  /** The rows that are selected. */
  public DataGridSelection getSelection() {
    return selection;
  }
}
