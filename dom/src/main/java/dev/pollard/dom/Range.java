package dev.pollard.dom;

import dev.pollard.dom.internal.HtmlSupport;
import dev.pollard.dom.internal.range.Anchor;
import dev.pollard.dom.internal.range.BoundaryPoint;
import dev.pollard.dom.internal.range.Contents;
import dev.pollard.dom.internal.range.RangeOwner;
import dev.pollard.dom.internal.range.Span;
import dev.pollard.webidl.DOMException;

/**
 * A stretch of a tree whose ends follow every change. There is nothing to release: a range that is
 * no longer used costs the tree nothing.
 *
 * @see <a href="https://dom.spec.whatwg.org/#interface-range">DOM Standard</a>
 */
public final class Range extends AbstractRange {
  /** Compares this range's start with the other's start. */
  public static final int START_TO_START = 0;

  /** Compares this range's end with the other's start. */
  public static final int START_TO_END = 1;

  /** Compares this range's end with the other's end. */
  public static final int END_TO_END = 2;

  /** Compares this range's start with the other's end. */
  public static final int END_TO_START = 3;

  private Anchor start;
  private Anchor end;

  /** Makes a range that is collapsed at the start of the document. */
  public Range(Document document) {
    this(Anchor.at(new BoundaryPoint(document, 0)));
  }

  private Range(Anchor point) {
    start = point;
    end = point;
  }

  @Override
  public Node getStartContainer() {
    return start.container();
  }

  @Override
  public int getStartOffset() {
    return start.point().offset();
  }

  @Override
  public Node getEndContainer() {
    return end.container();
  }

  @Override
  public int getEndOffset() {
    return end.point().offset();
  }

  /** The deepest node that is or holds both containers. */
  public Node getCommonAncestorContainer() {
    return Span.of(this).commonAncestor();
  }

  /** Moves the start. The end comes along if it would be earlier, or in another tree. */
  public void setStart(Node node, int offset) {
    setStart(BoundaryPoint.checked("setStart", node, offset));
  }

  private void setStart(BoundaryPoint point) {
    Anchor anchor = Anchor.at(point);
    set(anchor, isInTreeOf(point.node()) && point.positionTo(end.point()) <= 0 ? end : anchor);
  }

  /** Moves the end. The start comes along if it would be later, or in another tree. */
  public void setEnd(Node node, int offset) {
    setEnd(BoundaryPoint.checked("setEnd", node, offset));
  }

  private void setEnd(BoundaryPoint point) {
    Anchor anchor = Anchor.at(point);
    set(isInTreeOf(point.node()) && point.positionTo(start.point()) >= 0 ? start : anchor, anchor);
  }

  public void setStartBefore(Node node) {
    setStart(BoundaryPoint.before("setStartBefore", node));
  }

  public void setStartAfter(Node node) {
    setStart(BoundaryPoint.after("setStartAfter", node));
  }

  public void setEndBefore(Node node) {
    setEnd(BoundaryPoint.before("setEndBefore", node));
  }

  public void setEndAfter(Node node) {
    setEnd(BoundaryPoint.after("setEndAfter", node));
  }

  /** Moves the start to the end. */
  public void collapse() {
    collapse(false);
  }

  /** Moves the end to the start, or the start to the end. */
  public void collapse(boolean toStart) {
    Anchor point = toStart ? start : end;
    set(point, point);
  }

  /** Puts the ends just outside the node. */
  public void selectNode(Node node) {
    set(
        Anchor.at(BoundaryPoint.before("selectNode", node)),
        Anchor.at(BoundaryPoint.after("selectNode", node)));
  }

  /** Puts the ends just inside the node. */
  public void selectNodeContents(Node node) {
    set(
        Anchor.at(BoundaryPoint.checked("selectNodeContents", node, 0)),
        Anchor.at(BoundaryPoint.endOf(node)));
  }

  /** -1, 0 or 1 as this range's point is before, at or after the other's. */
  public int compareBoundaryPoints(int how, Range other) {
    if (how < START_TO_START || how > END_TO_START) {
      throw new DOMException(
          "compareBoundaryPoints: " + how + " is not a way to compare",
          DOMException.NOT_SUPPORTED_ERROR);
    }
    requireSameTree("compareBoundaryPoints", other.getStartContainer());
    Anchor mine = how == START_TO_START || how == END_TO_START ? start : end;
    Anchor theirs = how == START_TO_START || how == START_TO_END ? other.start : other.end;
    return mine.point().positionTo(theirs.point());
  }

  /** -1, 0 or 1 as the point is before, in or after the range. */
  public int comparePoint(Node node, int offset) {
    requireSameTree("comparePoint", node);
    return locate(BoundaryPoint.checked("comparePoint", node, offset));
  }

  public boolean isPointInRange(Node node, int offset) {
    return isInTreeOf(node) && locate(BoundaryPoint.checked("isPointInRange", node, offset)) == 0;
  }

  /** Whether any part of the node is in the range. */
  public boolean intersectsNode(Node node) {
    return isInTreeOf(node)
        && (node.getParentNode() == null
            || (BoundaryPoint.before("intersectsNode", node).positionTo(end.point()) < 0
                && BoundaryPoint.after("intersectsNode", node).positionTo(start.point()) > 0));
  }

  /** Removes what the range holds, and collapses it. */
  public void deleteContents() {
    Contents.DELETE.of(Span.of(this), this::collapseAt);
  }

  /**
   * Moves what the range holds to a fragment. Of an element that is partly held, it gets a copy.
   */
  public DocumentFragment extractContents() {
    return Contents.EXTRACT.of(Span.of(this), this::collapseAt);
  }

  /** Copies what the range holds. */
  public DocumentFragment cloneContents() {
    return Contents.CLONE.of(Span.of(this), unused -> {});
  }

  /** Inserts the node at the start, splitting a text if need be. The range then holds the node. */
  public void insertNode(Node node) {
    BoundaryPoint after = RangeInsertion.insert(node, start.point());
    if (getCollapsed()) {
      setEnd(after);
    }
  }

  /**
   * Wraps what the range holds in the node, whose own children are dropped, and selects that.
   *
   * @throws DOMException {@code InvalidStateError} if the range holds a part of an element, or
   *     {@code HierarchyRequestError} if the node cannot go there; either way nothing has changed
   */
  public void surroundContents(Node newParent) {
    RangeInsertion.checkSurround(Span.of(this), newParent);
    RangeInsertion.checkRoomFor(newParent, this);
    surround(newParent);
  }

  void surround(Node newParent) {
    DocumentFragment contents = extractContents();
    if (newParent.hasChildNodes()) {
      newParent.setTextContent("");
    }
    insertNode(newParent);
    newParent.appendChild(contents);
    selectNode(newParent);
  }

  /** Parses markup as if it stood at the start. Its scripts run when it is inserted in a window. */
  public DocumentFragment createContextualFragment(String markup) {
    Node node = start.container();
    Element context =
        Markup.contextFor(
            node instanceof Text || node instanceof Comment ? node.parent : node, node);
    DocumentFragment fragment = Markup.parse(context, node.document, markup, false);
    HtmlSupport.get().enableScripts(fragment);
    return fragment;
  }

  /** A live range with the same ends, which moves independently of this one. */
  public Range cloneRange() {
    Range copy = new Range(start);
    copy.end = end;
    return copy;
  }

  /** Does nothing, as in browsers. */
  public void detach() {}

  /** The text that the range holds. */
  @Override
  public String toString() {
    return Span.of(this).text(text -> true);
  }

  private int locate(BoundaryPoint point) {
    return point.positionTo(start.point()) < 0 ? -1 : Math.max(0, point.positionTo(end.point()));
  }

  private boolean isInTreeOf(Node node) {
    return node.getRootNode() == start.container().getRootNode();
  }

  private void requireSameTree(String operation, Node node) {
    if (!isInTreeOf(node)) {
      throw new DOMException(
          operation + ": " + node.getNodeName() + " is not in the range's tree",
          DOMException.WRONG_DOCUMENT_ERROR);
    }
  }

  private void collapseAt(BoundaryPoint point) {
    Anchor anchor = Anchor.at(point);
    set(anchor, anchor);
  }

  private void set(Anchor newStart, Anchor newEnd) {
    start = newStart;
    end = newEnd;
    RangeOwner.notify(this);
  }
}
