package dev.pollard.html.selection;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Range;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.StaticRange;
import dev.pollard.dom.StaticRangeInit;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.range.BoundaryPoint;
import dev.pollard.dom.internal.range.RangeOwner;
import dev.pollard.dom.internal.range.Span;
import dev.pollard.html.internal.browsing.SelectionChanges;
import dev.pollard.html.internal.elements.GlobalAttributes;
import dev.pollard.html.internal.focus.Focus;
import dev.pollard.html.internal.focus.Inertness;
import dev.pollard.html.internal.text.InnerText;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The selection of a document: at most one live {@link Range}, and which way it runs. The
 * <em>anchor</em> is where selecting began and the <em>focus</em> where it ended. A call that names
 * a node outside the document does nothing. In a window, changes fire {@code selectionchange}.
 *
 * @see <a href="https://w3c.github.io/selection-api/">Selection API</a>
 */
public final class Selection extends PlatformObject {
  private static final SparseField<Document, Selection> OF_DOCUMENT = new SparseField<>();

  private final Document document;
  private @Nullable Range range;
  private boolean backward;

  private Selection(Document document) {
    this.document = document;
  }

  /** The document's one selection, which starts out empty. */
  public static Selection of(Document document) {
    return OF_DOCUMENT.getOrCreate(document, Selection::new);
  }

  /** The node in which selecting began, or null if there is no range. */
  public @Nullable Node getAnchorNode() {
    return visibleRange().map(shown -> anchor(shown).node()).orElse(null);
  }

  public int getAnchorOffset() {
    return visibleRange().map(shown -> anchor(shown).offset()).orElse(0);
  }

  /** The node in which selecting ended, which may come before the anchor, or null. */
  public @Nullable Node getFocusNode() {
    return visibleRange().map(shown -> focus(shown).node()).orElse(null);
  }

  public int getFocusOffset() {
    return visibleRange().map(shown -> focus(shown).offset()).orElse(0);
  }

  /** Whether the selection is empty or a caret. */
  public boolean isCollapsed() {
    return range == null || range.getCollapsed();
  }

  /** 0 or 1. A range inside a shadow tree is not counted: see {@link #getComposedRanges}. */
  public int getRangeCount() {
    return visibleRange().isPresent() ? 1 : 0;
  }

  /** {@code "None"}, {@code "Caret"} or {@code "Range"}. */
  public String getType() {
    return getRangeCount() == 0 ? "None" : isCollapsed() ? "Caret" : "Range";
  }

  /** {@code "none"}, {@code "forward"} or {@code "backward"}. */
  public String getDirection() {
    return isCollapsed() ? "none" : backward ? "backward" : "forward";
  }

  /** The range itself, not a copy: changing it changes the selection. */
  public Range getRangeAt(int index) {
    return visibleRange()
        .filter(shown -> index == 0)
        .orElseThrow(
            () ->
                new DOMException(
                    "getRangeAt: index "
                        + Integer.toUnsignedString(index)
                        + " is past the last of "
                        + getRangeCount()
                        + " ranges",
                    DOMException.INDEX_SIZE_ERROR));
  }

  /** The selection, widened to the host of any shadow tree that the options do not name. */
  public List<StaticRange> getComposedRanges(GetComposedRangesOptions options) {
    if (range == null || !isInDocument(range.getStartContainer())) {
      return List.of();
    }
    Span span = Span.of(range);
    while (span.start().root() instanceof ShadowRoot root
        && !leadsTo(root, options.getShadowRoots())) {
      span =
          new Span(
              BoundaryPoint.before("getComposedRanges", root.getHost()),
              BoundaryPoint.after("getComposedRanges", root.getHost()));
    }
    return List.of(
        new StaticRange(
            StaticRangeInit.builder()
                .startContainer(span.start().node())
                .startOffset(span.start().offset())
                .endContainer(span.end().node())
                .endOffset(span.end().offset())
                .build()));
  }

  private static boolean leadsTo(ShadowRoot outer, List<ShadowRoot> known) {
    for (Node each : known) {
      for (Node root = each;
          root instanceof ShadowRoot shadow;
          root = shadow.getHost().getRootNode()) {
        if (shadow == outer) {
          return true;
        }
      }
    }
    return false;
  }

  /** Makes the range the selection's, unless it has one. */
  public void addRange(Range added) {
    if (added.getStartContainer().getRootNode() == document && getRangeCount() == 0) {
      set(added, false);
    }
  }

  /** Empties the selection, or throws {@code NotFoundError} if this is not its range. */
  public void removeRange(Range removed) {
    if (removed != range) {
      throw new DOMException(
          "removeRange: the range is not the selection's", DOMException.NOT_FOUND_ERROR);
    }
    removeAllRanges();
  }

  public void removeAllRanges() {
    if (range != null) {
      set(null, false);
    }
  }

  /** Puts a caret at the point, or empties the selection if the node is null. */
  public void collapse(@Nullable Node node, int offset) {
    if (node == null) {
      removeAllRanges();
      return;
    }
    BoundaryPoint point = BoundaryPoint.checked("collapse", node, offset);
    if (isInDocument(node)) {
      select(point, point);
    }
  }

  /** Leaves a caret at the start. With no range it throws an {@code InvalidStateError}. */
  public void collapseToStart() {
    BoundaryPoint start = Span.of(requireRange("collapseToStart")).start();
    select(start, start);
  }

  /** As {@link #collapseToStart}, at the end. */
  public void collapseToEnd() {
    BoundaryPoint end = Span.of(requireRange("collapseToEnd")).end();
    select(end, end);
  }

  /** Moves the focus and keeps the anchor. */
  public void extend(Node node, int offset) {
    if (isInDocument(node)) {
      select(anchor(requireRange("extend")), BoundaryPoint.checked("extend", node, offset));
    }
  }

  /** Selects from the anchor to the focus, which may be the earlier of the two. */
  public void setBaseAndExtent(Node anchorNode, int anchorOffset, Node focusNode, int focusOffset) {
    BoundaryPoint.checkOffset("setBaseAndExtent", anchorNode, anchorOffset);
    BoundaryPoint.checkOffset("setBaseAndExtent", focusNode, focusOffset);
    if (isInDocument(anchorNode) && isInDocument(focusNode)) {
      select(
          BoundaryPoint.checked("setBaseAndExtent", anchorNode, anchorOffset),
          BoundaryPoint.checked("setBaseAndExtent", focusNode, focusOffset));
    }
  }

  /** Selects the node's contents in place of what was selected. */
  public void selectAllChildren(Node node) {
    BoundaryPoint start = BoundaryPoint.checked("selectAllChildren", node, 0);
    if (node.getRootNode() == document) {
      select(start, new BoundaryPoint(node, node.getChildNodes().getLength()));
    }
  }

  /** Removes what is selected from the tree. */
  public void deleteFromDocument() {
    visibleRange().ifPresent(Range::deleteContents);
  }

  /** Whether all of the node's content is selected. */
  public boolean containsNode(Node node) {
    return containsNode(node, false);
  }

  /** Whether all of the node's content is selected, or with {@code partly} any of it. */
  public boolean containsNode(Node node, boolean partly) {
    Range shown = visibleRange().orElse(null);
    if (shown == null || node.getRootNode() != document) {
      return false;
    }
    Span span = Span.of(shown);
    BoundaryPoint first = new BoundaryPoint(node, 0);
    BoundaryPoint last = BoundaryPoint.endOf(node);
    return span.start().positionTo(partly ? last : first) <= 0
        && span.end().positionTo(partly ? first : last) >= 0;
  }

  /** The data of the selected text nodes, less those that are hidden or inert. */
  @Override
  public String toString() {
    Map<Element, Boolean> shown = new HashMap<>();
    Predicate<Text> selectable =
        text ->
            text.getParentElement() == null
                || shown.computeIfAbsent(
                    text.getParentElement(),
                    parent -> !Inertness.isInert(parent) && InnerText.isRendered(parent));
    return range == null ? "" : Span.of(range).text(selectable);
  }

  private Optional<Range> visibleRange() {
    return Optional.ofNullable(range)
        .filter(own -> own.getStartContainer().getRootNode() == document);
  }

  private Range requireRange(String operation) {
    if (range == null) {
      throw new DOMException(
          operation + ": the selection is empty", DOMException.INVALID_STATE_ERROR);
    }
    return range;
  }

  private boolean isInDocument(Node node) {
    return node == document || (node.isConnected() && node.getOwnerDocument() == document);
  }

  private BoundaryPoint anchor(Range of) {
    return backward ? Span.of(of).end() : Span.of(of).start();
  }

  private BoundaryPoint focus(Range of) {
    return backward ? Span.of(of).start() : Span.of(of).end();
  }

  private void select(BoundaryPoint anchor, BoundaryPoint focus) {
    boolean sameTree = anchor.root() == focus.root();
    boolean reversed = sameTree && focus.positionTo(anchor) < 0;
    BoundaryPoint start = reversed ? focus : anchor;
    BoundaryPoint end = reversed ? anchor : focus;
    Range selected = new Range(document);
    selected.setStart(start.node(), start.offset());
    selected.setEnd(end.node(), end.offset());
    set(selected, reversed);
  }

  private void set(@Nullable Range selected, boolean reversed) {
    if (range != null) {
      RangeOwner.OF_RANGE.set(range, null);
    }
    range = selected;
    backward = reversed;
    if (selected != null) {
      RangeOwner.OF_RANGE.set(selected, this::rangeMoved);
    }
    SelectionChanges.schedule(document);
    if (selected != null) {
      focusEditingHost(selected.getCommonAncestorContainer());
    }
  }

  /** No standard says so, but in browsers the caret and the focus are in the same editor. */
  private static void focusEditingHost(Node node) {
    Element host = null;
    for (Element each = node instanceof Element element ? element : node.getParentElement();
        each != null && GlobalAttributes.isEditable(each);
        each = each.getParentElement()) {
      host = each;
    }
    if (host != null) {
      Focus.focus(host);
    }
  }

  private void rangeMoved() {
    if (range != null && !isInDocument(range.getStartContainer())) {
      removeAllRanges();
    } else {
      SelectionChanges.schedule(document);
    }
  }
}
