package dev.pollard.html.internal.editing;

import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.Text;
import dev.pollard.dom.internal.range.BoundaryPoint;
import dev.pollard.dom.internal.range.Span;
import dev.pollard.html.internal.baseurl.DocumentURLs;
import dev.pollard.html.internal.forms.values.Lines;
import dev.pollard.html.internal.url.UrlRecord;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Carries out one edit in an editing host, with the class that knows how. */
final class ContentChange {
  private final Flow flow;
  private final Insertion insertion;
  private final boolean rich;
  private Set<InlineFormat> switched;

  /** Typed text has the {@code switched} formats the other way round from the text around it. */
  ContentChange(Flow flow, boolean rich, Set<InlineFormat> switched) {
    this.flow = flow;
    this.insertion = new Insertion(flow);
    this.rich = rich;
    this.switched = switched;
  }

  EditHistory.Outcome make(Edit edit, Span span) {
    Span selection = flow.tighten(change(edit, span));
    return new EditHistory.Outcome(selection, edit.kind().deletes() ? switched : Set.of());
  }

  /** Makes the edit on a span, and gives what is selected afterwards. */
  private Span change(Edit edit, Span span) {
    EditKind kind = edit.kind();
    InlineFormat format = InlineFormat.of(kind);
    if (format != null) {
      return formatText(span, text -> text.toggle(format));
    }
    return switch (kind) {
      case REMOVE_FORMAT -> formatText(span, Formatting::removeFormats);
      case UNLINK -> formatText(span, Formatting::unlink);
      case LINK ->
          formatText(
              ContentEditor.isEmpty(span) ? typeLine(span.start(), edit.value()) : span,
              text -> text.link(edit.value()));
      case BLOCK ->
          formatBlocks(
              span,
              blocks ->
                  blocks.format(span, Objects.requireNonNull(Blocks.formatNamed(edit.value()))));
      case ORDERED_LIST -> formatBlocks(span, blocks -> blocks.toggleList(span, "ol"));
      case UNORDERED_LIST -> formatBlocks(span, blocks -> blocks.toggleList(span, "ul"));
      default -> {
        BoundaryPoint caret =
            insert(edit, ContentEditor.isEmpty(span) ? span.start() : delete(span));
        yield new Span(caret, caret);
      }
    };
  }

  /** Text that is typed in the place of deleted text takes over its formats. */
  private BoundaryPoint delete(Span span) {
    Node first = span.start().node();
    List<InlineFormat> had =
        flow.isBlock(Flow.elementOf(first))
            ? List.of()
            : Stream.of(InlineFormat.values()).filter(format -> format.isOn(first, flow)).toList();
    BoundaryPoint caret = new Deletion(flow).delete(span);
    switched = new LinkedHashSet<>(had);
    switched.removeIf(format -> format.isOn(caret.node(), flow));
    return caret;
  }

  private BoundaryPoint insert(Edit edit, BoundaryPoint caret) {
    return switch (edit.kind()) {
      case TEXT -> type(caret, edit.value());
      case LINE_BREAK -> insertion.lineBreak(caret);
      case PARAGRAPH -> newLine(caret);
      case PASTE -> paste(edit, caret);
      case MARKUP -> {
        Element markup = parse(edit.value());
        yield rich ? insertion.childrenOf(markup, caret) : type(caret, markup.getTextContent());
      }
      case RULE -> insertion.childrenOf(parse("<hr>"), caret);
      case IMAGE -> {
        Element markup = parse("<img>");
        Objects.requireNonNull(markup.getFirstElementChild()).setAttribute("src", edit.value());
        yield insertion.childrenOf(markup, caret);
      }
      default -> caret;
    };
  }

  private BoundaryPoint newLine(BoundaryPoint caret) {
    return rich ? insertion.paragraph(caret) : insertion.lineBreak(caret);
  }

  private BoundaryPoint type(BoundaryPoint caret, String text) {
    String[] lines = Lines.withLf(text).split("\n", -1);
    BoundaryPoint at = caret;
    for (int i = 0; i < lines.length; i++) {
      Span typed = typeLine(i == 0 ? at : newLine(at), lines[i]);
      for (InlineFormat format : i == 0 ? switched : Set.<InlineFormat>of()) {
        typed = formatText(typed, formatting -> formatting.toggle(format));
      }
      at = typed.end();
    }
    return at;
  }

  private Span typeLine(BoundaryPoint caret, String line) {
    BoundaryPoint end = insertion.text(caret, line);
    return new Span(new BoundaryPoint(end.node(), end.offset() - line.length()), end);
  }

  private BoundaryPoint paste(Edit edit, BoundaryPoint caret) {
    String markup =
        rich && edit.pasted() != null ? edit.pasted().getData(ClipboardContent.HTML) : "";
    if (markup.isEmpty()) {
      return type(caret, edit.value());
    }
    // The clipboard may hold what another origin wrote, which must not run here.
    Element holder = parse(markup);
    for (Element each : holder.querySelectorAll("*")) {
      if (each.matches("script, style, link, meta, base, iframe, frame, object, embed")) {
        each.remove();
      }
      for (String name : each.getAttributeNames()) {
        UrlRecord url =
            DocumentURLs.parse(flow.root, Objects.requireNonNull(each.getAttribute(name)));
        if (name.startsWith("on") || (url != null && url.scheme().equals("javascript"))) {
          each.removeAttribute(name);
        }
      }
    }
    return insertion.childrenOf(holder, caret);
  }

  private Element parse(String markup) {
    Element holder = Nodes.create(flow.root, "div");
    holder.setInnerHTML(markup);
    return holder;
  }

  private Span formatText(Span span, Consumer<Formatting> change) {
    if (ContentEditor.isEmpty(span)) {
      return span;
    }
    Formatting formatting = new Formatting(flow, span);
    change.accept(formatting);
    return Objects.requireNonNullElse(formatting.span(), span);
  }

  /** Moving a node takes a live range out of it, so the selection is held by its nodes instead. */
  private Span formatBlocks(Span span, Consumer<Blocks> change) {
    Supplier<BoundaryPoint> start = hold(span.start());
    Supplier<BoundaryPoint> end = hold(span.end());
    change.accept(new Blocks(flow));
    return new Span(start.get(), end.get());
  }

  private Supplier<BoundaryPoint> hold(BoundaryPoint point) {
    if (point.node() instanceof Text) {
      return () -> point;
    }
    Node after = point.childAfter();
    Node beside = after != null ? after : point.node().getLastChild();
    return () ->
        beside != null && flow.root.contains(beside)
            ? Flow.beside(beside, after == null)
            : flow.upstream(Flow.edgeOf(flow.root, true));
  }
}
