package dev.pollard.html.internal.editing;

import dev.pollard.dom.Document;
import dev.pollard.dom.Element;
import dev.pollard.dom.Node;
import dev.pollard.dom.internal.range.Span;
import dev.pollard.events.internal.Events;
import dev.pollard.html.file.Blob;
import dev.pollard.html.file.File;
import dev.pollard.html.forms.TextControl;
import dev.pollard.html.internal.focus.Focus;
import dev.pollard.html.internal.forms.ControlValue;
import dev.pollard.html.internal.forms.TextSelection;
import dev.pollard.html.internal.transfer.ClipboardEvent;
import dev.pollard.html.internal.transfer.ClipboardEventInit;
import dev.pollard.html.internal.transfer.DataTransfer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://w3c.github.io/clipboard-apis/#clipboard-actions">Copies, cuts and pastes</a>.
 */
public final class ClipboardActions {
  private ClipboardActions() {}

  /** Copies the selection, or what a listener gives in its place. */
  public static void copy(Document document) {
    copy(document, "copy");
  }

  /** Copies, and returns the edit that would finish the cut; null if there is nothing to delete. */
  public static @Nullable Edit cut(Document document) {
    return copy(document, "cut") ? new Edit(EditKind.CUT) : null;
  }

  /** Fires {@code paste}, and returns the edit that would insert; null if a listener did it. */
  public static @Nullable Edit paste(Document document) {
    DataTransfer data = new DataTransfer();
    for (Blob blob : ClipboardContent.read(document)) {
      if (blob.getType().equals("image/png")) {
        data.getItems().add(new File(blob.getBytes(), "image.png", blob.getType()));
      } else {
        data.setData(blob.getType(), blob.getText());
      }
    }
    return fire(document, "paste", data)
        ? new Edit(EditKind.PASTE, data.getData(ClipboardContent.TEXT), data)
        : null;
  }

  private static boolean copy(Document document, String eventType) {
    DataTransfer given = new DataTransfer();
    boolean allowed = fire(document, eventType, given);
    List<Blob> content =
        allowed
            ? selectedIn(document)
            : given.getTypes().stream()
                .filter(type -> !type.equals("Files"))
                .map(type -> new Blob(given.getData(type), type))
                .toList();
    if (!content.isEmpty()) {
      ClipboardContent.write(document, content);
    }
    return allowed && !content.isEmpty();
  }

  private static List<Blob> selectedIn(Document document) {
    if (Focus.focusedIn(document) instanceof TextControl field && TextSelection.applies(field)) {
      TextSelection selection = TextSelection.of(field);
      String text = ControlValue.shownText(field).substring(selection.start(), selection.end());
      return text.isEmpty() || field.getType().equals("password")
          ? List.of()
          : List.of(new Blob(text, ClipboardContent.TEXT));
    }
    Span span = Caret.selectionOf(document);
    if (span == null || span.start().equals(span.end())) {
      return List.of();
    }
    Element copy = document.createElement("div");
    copy.appendChild(Caret.toRange(span).cloneContents());
    return List.of(
        new Blob(Flow.around(span.commonAncestor()).textOf(span), ClipboardContent.TEXT),
        new Blob(copy.getInnerHTML(), ClipboardContent.HTML));
  }

  private static boolean fire(Document document, String type, DataTransfer data) {
    Span span = Caret.selectionOf(document);
    Element focused = Focus.focusedIn(document);
    Node target =
        span == null || focused instanceof TextControl
            ? focused
            : Flow.elementOf(span.start().node());
    ClipboardEventInit init =
        ClipboardEventInit.builder()
            .bubbles(true)
            .cancelable(true)
            .composed(true)
            .clipboardData(data)
            .build();
    Node fallback = Objects.requireNonNullElse(document.getBody(), document);
    return Events.fire(
        Objects.requireNonNullElse(target, fallback), new ClipboardEvent(type, init));
  }
}
