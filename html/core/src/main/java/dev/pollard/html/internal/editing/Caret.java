package dev.pollard.html.internal.editing;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Range;
import dev.pollard.dom.ShadowRoot;
import dev.pollard.dom.StaticRange;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.range.BoundaryPoint;
import dev.pollard.dom.internal.range.Span;
import dev.pollard.html.forms.TextControl;
import dev.pollard.html.internal.elements.Directionality;
import dev.pollard.html.internal.focus.Focus;
import dev.pollard.html.internal.forms.TextSelection;
import dev.pollard.html.selection.GetComposedRangesOptions;
import dev.pollard.html.selection.Selection;
import dev.pollard.webidl.internal.Ascii;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads, sets and moves a document's selection for editing. */
public final class Caret {
  private Caret() {}

  /** The selection, even inside the shadow tree that has the focus; null if there is none. */
  static @Nullable Span selectionOf(Document document) {
    Element focused = Focus.focusedIn(document);
    List<ShadowRoot> roots =
        focused != null && focused.getRootNode() instanceof ShadowRoot root
            ? List.of(root)
            : List.of();
    List<StaticRange> ranges =
        Selection.of(document)
            .getComposedRanges(GetComposedRangesOptions.builder().shadowRoots(roots).build());
    return ranges.isEmpty() || document.getDocumentElement() == null
        ? null
        : Span.of(ranges.get(0));
  }

  /** As in Chromium, script's {@code select()} also moves the focus. Copy buttons rely on that. */
  public static void select(TextControl field) {
    field.select();
    if (TextSelection.applies(field)) {
      Focus.focus(field.asElement());
    }
  }

  static void select(BoundaryPoint anchor, BoundaryPoint focus) {
    Selection.of(Tree.document(anchor.node()))
        .setBaseAndExtent(anchor.node(), anchor.offset(), focus.node(), focus.offset());
  }

  /** Selects all that shows in an element. */
  static void selectContents(Flow flow) {
    select(
        flow.downstream(Flow.edgeOf(flow.root, false)),
        flow.upstream(Flow.edgeOf(flow.root, true)));
  }

  /** Whether the selection is inside an element. */
  public static boolean isIn(Element element) {
    Span span = selectionOf(Tree.document(element));
    return span != null && element.contains(span.commonAncestor());
  }

  /** Puts the caret after the content of an element. Does nothing unless that is editable. */
  public static void moveToEndOf(Element element) {
    Element host = Editor.hostOf(element);
    if (host != null && !(element instanceof TextControl)) {
      Flow flow = new Flow(host);
      boolean isLeaf = element != host && (flow.isObject(element) || Tree.is(element, "br"));
      BoundaryPoint end =
          flow.upstream(isLeaf ? Flow.beside(element, true) : Flow.edgeOf(element, true));
      select(end, end);
    }
  }

  /** A live range, which follows the changes to the tree. */
  static Range toRange(Span span) {
    Range range = new Range(Tree.document(span.start().node()));
    range.setStart(span.start().node(), span.start().offset());
    range.setEnd(span.end().node(), span.end().offset());
    return range;
  }

  /** <a href="https://w3c.github.io/selection-api/#dom-selection-modify">{@code modify}</a>. */
  public static void modify(
      Selection selection, String alter, String direction, String granularity) {
    Node focus = selection.getFocusNode();
    Motion motion =
        switch (Ascii.toLower(granularity)) {
          case "character" -> Motion.CHARACTER;
          case "word" -> Motion.WORD;
          case "line", "paragraph" -> Motion.LINE;
          case "lineboundary", "paragraphboundary" -> Motion.LINE_EDGE;
          case "documentboundary" -> Motion.ALL;
          default -> null;
        };
    String way = Ascii.toLower(direction);
    if (focus != null
        && motion != null
        && Ascii.toLower(alter).matches("move|extend")
        && way.matches("forward|backward|left|right")) {
      boolean rightToLeft = Directionality.isRightToLeft(Flow.elementOf(focus));
      boolean forward = way.equals("forward") || way.equals(rightToLeft ? "left" : "right");
      move(Flow.around(focus), motion, forward, Ascii.equalsIgnoreCase(alter, "extend"));
    }
  }

  static void move(Flow flow, Motion motion, boolean forward, boolean extend) {
    Document document = Tree.document(flow.root);
    Span span = selectionOf(document);
    if (span == null) {
      return;
    }
    boolean backward = Selection.of(document).getDirection().equals("backward");
    BoundaryPoint focus = (extend ? !backward : forward) ? span.end() : span.start();
    if (flow.root.contains(focus.node())) {
      boolean onlyCollapses =
          !extend && motion == Motion.CHARACTER && !span.start().equals(span.end());
      BoundaryPoint target =
          onlyCollapses ? focus : flow.upstream(destination(flow, focus, motion, forward));
      select(!extend ? target : backward ? span.end() : span.start(), target);
    }
  }

  static BoundaryPoint destination(Flow flow, BoundaryPoint from, Motion motion, boolean forward) {
    return switch (motion) {
      case CHARACTER -> Objects.requireNonNullElse(flow.neighbour(from, forward), from);
      case WORD -> pastWord(flow, from, forward);
      case LINE -> inOtherLine(flow, from, forward);
      case LINE_EDGE -> lineEdge(flow, from, forward);
      case ALL -> flow.upstream(Flow.edgeOf(flow.root, forward));
    };
  }

  private static BoundaryPoint pastWord(Flow flow, BoundaryPoint from, boolean forward) {
    BoundaryPoint at = from;
    boolean entered = false;
    for (Piece piece = flow.next(at, forward); piece.isContent(); piece = flow.next(at, forward)) {
      boolean inWord =
          piece.kind() == Piece.Kind.CHARACTER
              && Motion.isInWord(Flow.characterOf(piece).codePointAt(0));
      if (entered && !inWord) {
        break;
      }
      entered = inWord;
      at = piece.far();
    }
    return at.equals(from) ? destination(flow, from, Motion.CHARACTER, forward) : at;
  }

  static BoundaryPoint lineEdge(Flow flow, BoundaryPoint from, boolean forward) {
    BoundaryPoint at = from;
    for (Piece piece = flow.next(at, forward); piece.isContent(); piece = flow.next(at, forward)) {
      at = piece.far();
    }
    return at;
  }

  /** The place in the line above or below that has as many characters before it. */
  private static BoundaryPoint inOtherLine(Flow flow, BoundaryPoint from, boolean forward) {
    BoundaryPoint edge = lineEdge(flow, from, forward);
    BoundaryPoint other = flow.neighbour(edge, forward);
    if (other == null) {
      return edge;
    }
    BoundaryPoint at = lineEdge(flow, other, false);
    for (Piece behind = flow.next(from, false);
        behind.isContent() && flow.next(at, true).isContent();
        behind = flow.next(behind.far(), false)) {
      at = flow.next(at, true).far();
    }
    return at;
  }
}
