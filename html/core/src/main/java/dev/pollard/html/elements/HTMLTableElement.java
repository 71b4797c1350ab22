package dev.pollard.html.elements;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.HTMLCollection;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.ElementType;
import dev.pollard.dom.internal.Traversal;
import dev.pollard.dom.internal.Tree;
import dev.pollard.html.internal.tables.TableParts;
import dev.pollard.html.internal.tables.TableRows;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
import org.jspecify.annotations.Nullable;

/** {@code <table>}: data in rows and columns. */
public final class HTMLTableElement extends HTMLTableElementReflection {
  private static final SparseField<HTMLTableElement, HTMLCollection<HTMLTableRowElement>> ROWS =
      new SparseField<>();
  private static final SparseField<HTMLTableElement, HTMLCollection<HTMLTableSectionElement>>
      BODIES = new SparseField<>();

  /**
   * Called by a document: use {@code createElement}.
   *
   * @hidden
   */
  public HTMLTableElement(Document document, ElementType type) {
    super(document, type);
  }

  /** The first {@code <caption>} child, or null. */
  public @Nullable HTMLTableCaptionElement getCaption() {
    return (HTMLTableCaptionElement) Tree.firstChild(this, "caption");
  }

  /** Removes the {@code <caption>}, and puts the given one first unless it is null. */
  public void setCaption(@Nullable HTMLTableCaptionElement caption) {
    replacePart("caption", caption);
  }

  /** The {@code <caption>}, made first if there is none. */
  public HTMLTableCaptionElement createCaption() {
    return createPart("caption", HTMLTableCaptionElement.class);
  }

  /** Removes the first {@code <caption>} child, if there is one. */
  public void deleteCaption() {
    setCaption(null);
  }

  /** The first {@code <thead>} child, or null. */
  public @Nullable HTMLTableSectionElement getTHead() {
    return (HTMLTableSectionElement) Tree.firstChild(this, "thead");
  }

  /** Removes the {@code <thead>}, and puts the given one before the rows unless it is null. */
  public void setTHead(@Nullable HTMLTableSectionElement thead) {
    replacePart("thead", thead);
  }

  /** The {@code <thead>}, made first if there is none. */
  public HTMLTableSectionElement createTHead() {
    return createPart("thead", HTMLTableSectionElement.class);
  }

  /** Removes the first {@code <thead>} child, if there is one. */
  public void deleteTHead() {
    setTHead(null);
  }

  /** The first {@code <tfoot>} child, or null. */
  public @Nullable HTMLTableSectionElement getTFoot() {
    return (HTMLTableSectionElement) Tree.firstChild(this, "tfoot");
  }

  /** Removes the {@code <tfoot>}, and puts the given one last unless it is null. */
  public void setTFoot(@Nullable HTMLTableSectionElement tfoot) {
    replacePart("tfoot", tfoot);
  }

  /** The {@code <tfoot>}, made first if there is none. */
  public HTMLTableSectionElement createTFoot() {
    return createPart("tfoot", HTMLTableSectionElement.class);
  }

  /** Removes the first {@code <tfoot>} child, if there is one. */
  public void deleteTFoot() {
    setTFoot(null);
  }

  /** The {@code <tbody>} children, live. */
  public HTMLCollection<HTMLTableSectionElement> getTBodies() {
    return BODIES.getOrCreate(
        this,
        table ->
            TableParts.children(
                table, HTMLTableSectionElement.class, section -> Tree.is(section, "tbody")));
  }

  /** Adds an empty {@code <tbody>} after the last one. */
  public HTMLTableSectionElement createTBody() {
    Element last = lastBody();
    return insertBefore(
        TableParts.create(this, "tbody", HTMLTableSectionElement.class),
        last == null ? null : last.getNextSibling());
  }

  /** The table's own rows, live: those of the head, then of the bodies, then of the foot. */
  public HTMLCollection<HTMLTableRowElement> getRows() {
    return ROWS.getOrCreate(
        this, table -> Tree.ACCESS.collection(new TableRows<>(table, HTMLTableRowElement.class)));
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
    Element neighbor = next != null ? next : getRows().item(getRows().getLength() - 1);
    Element parent = neighbor != null ? neighbor.getParentElement() : lastBody();
    HTMLTableRowElement row = TableParts.create(this, "tr", HTMLTableRowElement.class);
    if (parent != null) {
      return parent.insertBefore(row, next);
    }
    Element body = TableParts.create(this, "tbody", Element.class);
    body.appendChild(row);
    appendChild(body);
    return row;
  }

  /**
   * Removes the row at the index, or with -1 the last.
   *
   * @throws DOMException {@code IndexSizeError} if there is no such row
   */
  public void deleteRow(int index) {
    TableParts.delete("deleteRow", getRows(), index);
  }

  private @Nullable Element lastBody() {
    Element child = getLastElementChild();
    while (child != null && !Tree.is(child, "tbody")) {
      child = child.getPreviousElementSibling();
    }
    return child;
  }

  private <T extends Element> T createPart(String name, Class<T> type) {
    Element existing = Tree.firstChild(this, name);
    return existing != null
        ? type.cast(existing)
        : insertBefore(TableParts.create(this, name, type), placeFor(name));
  }

  private void replacePart(String name, @Nullable Element part) {
    if (part != null
        && (!Tree.is(part, name) || Traversal.isShadowIncludingInclusiveAncestor(part, this))) {
      throw new DOMException(
          name + ": " + part + " is not a <" + name + ">, or contains the table",
          DOMException.HIERARCHY_REQUEST_ERROR);
    }
    Element old = Tree.firstChild(this, name);
    if (old != null) {
      old.remove();
    }
    if (part != null) {
      insertBefore(part, placeFor(name));
    }
  }

  /** The child that a new caption, head or foot goes before. */
  private @Nullable Node placeFor(String name) {
    if (!name.equals("thead")) {
      return name.equals("caption") ? getFirstChild() : null;
    }
    Element child = getFirstElementChild();
    while (child != null && (Tree.is(child, "caption") || Tree.is(child, "colgroup"))) {
      child = child.getNextElementSibling();
    }
    return child;
  }
}
