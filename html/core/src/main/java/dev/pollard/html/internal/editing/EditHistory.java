package dev.pollard.html.internal.editing;

import dev.pollard.dom.Document;
import dev.pollard.dom.internal.range.BoundaryPoint;
import dev.pollard.dom.internal.range.Span;
import dev.pollard.dom.undo.TransactOptions;
import dev.pollard.dom.undo.UndoManager;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.SparseField;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts a document's edits into its {@link UndoManager}, and remembers what that does not: the
 * selection around each entry, and whether typing goes on where it left off.
 */
final class EditHistory {
  private static final SparseField<Document, EditHistory> OF_DOCUMENT = new SparseField<>();
  private static final String TYPING = "Typing";
  private static final String EDITING = "Editing";
  private static final int MAX_SELECTIONS = 1000;

  /**
   * What an edit leaves.
   *
   * @param switched the formats that text typed next has the other way round from that around it
   */
  record Outcome(Span selection, Set<InlineFormat> switched) {}

  private record Selections(Span before, Span after) {}

  private final UndoManager manager;
  private final Deque<Selections> done = new ArrayDeque<>();
  private final Deque<Selections> undone = new ArrayDeque<>();
  private @Nullable Outcome last;
  private boolean typingGoesOn;

  private EditHistory(Document document) {
    this.manager = document.getUndoManager();
  }

  static EditHistory of(Document document) {
    return OF_DOCUMENT.getOrCreate(document, EditHistory::new);
  }

  /** The formats that have been switched for the next text. They lapse when the caret moves. */
  Set<InlineFormat> switchedAt(Span selection) {
    return last != null && last.selection().equals(selection) ? last.switched() : Set.of();
  }

  void switchAt(Span caret, InlineFormat format) {
    Set<InlineFormat> switched = new LinkedHashSet<>(switchedAt(caret));
    if (!switched.remove(format)) {
      switched.add(format);
    }
    last = new Outcome(caret, switched);
    typingGoesOn = false;
  }

  /** Makes a change as one entry. Typing joins the entry before, unless the caret has moved. */
  void record(EditKind kind, Span selection, Supplier<Outcome> change) {
    boolean merge =
        kind.isTyping()
            && typingGoesOn
            && last != null
            && last.selection().equals(selection)
            && TYPING.equals(manager.getUndoTitle());
    manager.transact(
        kind.isTyping() ? TYPING : EDITING,
        () -> {
          last = change.get();
          typingGoesOn = kind.isTyping();
          done.push(new Selections(merge ? done.pop().before() : selection, last.selection()));
          restore(last.selection());
        },
        TransactOptions.builder().merge(merge).build());
    undone.clear();
    if (done.size() > MAX_SELECTIONS) {
      done.removeLast();
    }
  }

  /** Undoes or redoes, and returns whether there was an entry that could be taken. */
  boolean travel(EditKind kind) {
    boolean back = kind == EditKind.UNDO;
    String title = back ? manager.getUndoTitle() : manager.getRedoTitle();
    if (title == null) {
      return false;
    }
    try {
      Runnable step = back ? manager::undo : manager::redo;
      step.run();
    } catch (DOMException overtakenByScript) {
      return false;
    }
    last = null;
    Selections entry =
        title.equals(TYPING) || title.equals(EDITING) ? (back ? done : undone).poll() : null;
    if (entry != null) {
      (back ? undone : done).push(entry);
      restore(back ? entry.before() : entry.after());
    }
    return true;
  }

  /** Selects a span, unless script has changed the tree so that it is no longer there. */
  private static void restore(Span span) {
    if (Stream.of(span.start(), span.end())
        .allMatch(point -> point.offset() <= BoundaryPoint.endOf(point.node()).offset())) {
      Caret.select(span.start(), span.end());
    }
  }
}
