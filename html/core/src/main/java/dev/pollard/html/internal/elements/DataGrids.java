package dev.pollard.html.internal.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.datagrid.HTMLDataGridElement;
import dev.pollard.html.elements.HTMLUnknownElement;
import dev.pollard.html.internal.browsing.Page;
import dev.pollard.html.window.LegacyInterface;

/**
 * Makes a grid where the window asks for them, and elsewhere an unknown element, as browsers do.
 */
final class DataGrids {
  private DataGrids() {}

  static Element create(Document document, ElementType type) {
    boolean enabled =
        Tree.state(document).global instanceof Page page
            && page.options().getLegacyInterfaces().contains(LegacyInterface.DATA_GRID);
    return enabled
        ? new HTMLDataGridElement(document, type)
        : new HTMLUnknownElement(document, type);
  }
}
