package dev.pollard.html.internal.editing;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.StaticRange;
import dev.pollard.dom.StaticRangeInit;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.Tree;
import dev.pollard.dom.internal.range.BoundaryPoint;
import dev.pollard.dom.internal.range.Span;
import dev.pollard.html.internal.elements.GlobalAttributes;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Edits the tree inside an editing host. Each edit is one entry of the document's undo history. */
final class ContentEditor extends Editor {
  private final EditHistory history;
  private final Document document;

  ContentEditor(Element host) {
    super(host);
    this.document = Tree.document(host);
    this.history = EditHistory.of(document);
  }

  @Override
  public boolean isRich() {
    return !GlobalAttributes.contentEditable(element).equals("plaintext-only");
  }

  @Override
  public void selectAll() {
    Caret.selectContents(new Flow(element));
  }

  @Override
  public void move(Motion motion, boolean forward, boolean extend) {
    Caret.move(new Flow(element), motion, forward, extend);
  }

  /** The selection, or null if it is not in this host. */
  @Nullable Span selection(Flow flow) {
    Span span = Caret.selectionOf(document);
    return span != null && Editor.hostOf(span.commonAncestor()) == element
        ? flow.tighten(span)
        : null;
  }

  /** For each part of the selection, whether it has the format. */
  Set<Boolean> statesOf(InlineFormat format) {
    Flow flow = new Flow(element);
    Span span = selection(flow);
    if (span == null) {
      return Set.of();
    } else if (isEmpty(span)) {
      return Set.of(
          format.isOn(span.start().node(), flow) != history.switchedAt(span).contains(format));
    }
    return Formatting.leavesIn(flow, span).stream()
        .filter(Text.class::isInstance)
        .map(leaf -> format.isOn(leaf, flow))
        .collect(Collectors.toSet());
  }

  @Override
  List<StaticRange> targetRanges(Edit edit) {
    Flow flow = new Flow(element);
    Span span = selection(flow);
    if (span == null || edit.kind() == EditKind.UNDO || edit.kind() == EditKind.REDO) {
      return List.of();
    }
    Span target = Objects.requireNonNullElse(targetOf(edit.kind(), span, flow), span);
    return List.of(
        new StaticRange(
            StaticRangeInit.builder()
                .startContainer(target.start().node())
                .startOffset(target.start().offset())
                .endContainer(target.end().node())
                .endOffset(target.end().offset())
                .build()));
  }

  private static @Nullable Span targetOf(EditKind kind, Span selection, Flow flow) {
    return kind.deletes() && isEmpty(selection)
        ? new Deletion(flow).besideCaret(selection.start(), kind.reach(), kind.isForward())
        : selection;
  }

  @Override
  @Nullable Edit apply(Edit edit) {
    EditKind kind = edit.kind();
    if (kind == EditKind.UNDO || kind == EditKind.REDO) {
      return history.travel(kind) ? edit : null;
    }
    Flow flow = new Flow(element);
    Span selection = selection(flow);
    if (selection == null) {
      return null;
    }
    Set<InlineFormat> switched = history.switchedAt(selection);
    InlineFormat format = InlineFormat.of(kind);
    if (format != null && isEmpty(selection)) {
      history.switchAt(selection, format);
      return null;
    }
    Span span = targetOf(kind, selection, flow);
    if (span != null) {
      history.record(
          kind, selection, () -> new ContentChange(flow, isRich(), switched).make(edit, span));
    } else if (kind == EditKind.DELETE_BACKWARD && holdsOnlyAnEmptyLine(flow, selection.start())) {
      history.record(kind, selection, this::removeAll);
    } else {
      return null;
    }
    return edit;
  }

  private static boolean holdsOnlyAnEmptyLine(Flow flow, BoundaryPoint caret) {
    return flow.root.hasChildNodes()
        && flow.root.querySelector("table") == null
        && flow.neighbour(caret, true) == null
        && flow.neighbour(caret, false) == null;
  }

  private EditHistory.Outcome removeAll() {
    element.replaceChildren();
    BoundaryPoint start = Flow.edgeOf(element, false);
    return new EditHistory.Outcome(new Span(start, start), Set.of());
  }

  static boolean isEmpty(Span span) {
    return span.start().equals(span.end());
  }
}
