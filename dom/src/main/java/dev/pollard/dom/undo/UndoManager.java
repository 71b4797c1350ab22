package dev.pollard.dom.undo;

import dev.pollard.dom.Document;
import dev.pollard.dom.undo.Entry.DomChanges;
import dev.pollard.dom.undo.Entry.UndoObject;
import dev.pollard.events.internal.Events;
import dev.pollard.webidl.DOMException;
import dev.pollard.webidl.internal.PlatformObject;
import dev.pollard.webidl.internal.SparseField;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The undo history of a document.
 *
 * <pre>{@code
 * UndoManager history = document.getUndoManager();
 * history.transact("Delete item", item::remove);
 * history.undo();  // the same node is back, with its listeners
 * }</pre>
 *
 * <p>There are two kinds of entry. {@link #transact} records changes to the tree, which Pollard
 * reverses. {@link #add} stores an <em>undo object</em>, which the program reverses when it gets an
 * {@link UndoManagerEvent}. Indexes, {@link #getLength} and {@link #getPosition} see only undo
 * objects.
 *
 * <p>While a transaction runs, whatever would change the history throws {@code InvalidStateError},
 * except for a further transaction.
 */
public final class UndoManager extends PlatformObject {
  private static final SparseField<Document, UndoManager> OF_DOCUMENT = new SparseField<>();
  private static final int DEFAULT_MAX_DEPTH = 10_000;

  private final Document document;
  private final Side undoSide = new Side();
  private final Side redoSide = new Side();
  private final Recorder recorder;
  private int maxDepth = DEFAULT_MAX_DEPTH;

  /** During an undo or a redo, the side that gets the way back. */
  private @Nullable Side receiving;

  private UndoManager(Document document) {
    this.document = document;
    this.recorder = new Recorder(document);
  }

  /** The document's one history, as {@link Document#getUndoManager} gives it. */
  public static UndoManager of(Document document) {
    return OF_DOCUMENT.getOrCreate(document, UndoManager::new);
  }

  /** The number of undo objects on both sides. */
  public int getLength() {
    return undoSide.objectCount() + redoSide.objectCount();
  }

  /** The number of undo objects on the undo side. */
  public int getPosition() {
    return undoSide.objectCount();
  }

  /** The data of the undo object at the index, 0 being the oldest, or null if there is none. */
  public @Nullable Object item(int index) {
    if (index < 0 || index >= getLength()) {
      return null;
    }
    return (index < getPosition()
            ? undoSide.object(index)
            : redoSide.object(getLength() - 1 - index))
        .data();
  }

  /**
   * Adds an undo object on the undo side and drops the redo side. During an undo it goes on the
   * redo side, and during a redo on the undo side, and nothing is dropped.
   *
   * @return its index
   */
  public int add(@Nullable Object data, String title) {
    refuseInTransaction("add");
    Side side = push(new UndoObject(Objects.requireNonNull(title, "title"), data));
    return side == undoSide ? getPosition() - 1 : getPosition();
  }

  /** Drops the undo object at the index, or throws {@code IndexSizeError}. */
  public void remove(int index) {
    refuseInTransaction("remove");
    if (index < 0 || index >= getLength()) {
      throw new DOMException(
          "remove: index "
              + Integer.toUnsignedString(index)
              + " is past the last of "
              + getLength()
              + " undo objects",
          DOMException.INDEX_SIZE_ERROR);
    }
    if (index < getPosition()) {
      undoSide.removeObject(index);
    } else {
      redoSide.removeObject(getLength() - 1 - index);
    }
  }

  /** Drops every entry on the undo side. */
  public void clearUndo() {
    refuseInTransaction("clearUndo");
    undoSide.trimTo(0);
  }

  /** Drops every entry on the redo side. */
  public void clearRedo() {
    refuseInTransaction("clearRedo");
    redoSide.trimTo(0);
  }

  public boolean canUndo() {
    return undoSide.size() > 0;
  }

  public boolean canRedo() {
    return redoSide.size() > 0;
  }

  /** The title of the entry that {@link #undo} would take, or null if there is none. */
  public @Nullable String getUndoTitle() {
    return titleOf(undoSide.next());
  }

  /** The title of the entry that {@link #redo} would take, or null if there is none. */
  public @Nullable String getRedoTitle() {
    return titleOf(redoSide.next());
  }

  /** The most entries that are kept, of both kinds and sides together. It starts at 10,000. */
  public int getMaxDepth() {
    return maxDepth;
  }

  /** Sets the bound. The oldest entries go first, then those that would be redone last. */
  public void setMaxDepth(int maxDepth) {
    refuseInTransaction("setMaxDepth");
    if (maxDepth < 1) {
      throw new IllegalArgumentException("setMaxDepth: " + maxDepth + " is not positive");
    }
    this.maxDepth = maxDepth;
    trim(redoSide, undoSide);
  }

  /**
   * Runs the action, and makes one entry of the changes that it makes to this document's nodes. The
   * entry goes where {@link #add} would put it; if nothing changed there is none. If the action
   * throws, its changes are rolled back and the exception goes on. A transaction inside another
   * becomes a part of it, but is rolled back alone.
   */
  public void transact(String title, Runnable action) {
    transact(title, action, TransactOptions.DEFAULT);
  }

  /** As {@link #transact(String, Runnable)}, with the choice to merge into the last entry. */
  public void transact(String title, Runnable action, TransactOptions options) {
    Objects.requireNonNull(title, "title");
    boolean merge = options.getMerge();
    List<Change> changes = recorder.record(action);
    if (changes.isEmpty() || recorder.isRecording()) {
      return;
    }
    if (merge && receiving == null && undoSide.next() instanceof DomChanges last) {
      last.changes().addAll(changes);
      redoSide.trimTo(0);
    } else {
      push(new DomChanges(title, changes));
    }
  }

  /**
   * Takes the newest entry of the undo side, if there is one. An undo object is dropped, and an
   * {@code undo} event fires at the document. Changes are reversed and go to the redo side.
   *
   * @throws DOMException {@code InvalidStateError} during a transaction, an undo or a redo, or if
   *     other changes have made the entry impossible to reverse. Nothing has changed then.
   */
  public void undo() {
    take("undo", undoSide, redoSide);
  }

  /** The opposite of {@link #undo}, with a {@code redo} event. */
  public void redo() {
    take("redo", redoSide, undoSide);
  }

  private void take(String operation, Side from, Side to) {
    refuseInTransaction(operation);
    if (receiving != null) {
      throw new DOMException(
          operation + ": an undo or a redo is running", DOMException.INVALID_STATE_ERROR);
    }
    receiving = to;
    try {
      if (from.next() instanceof UndoObject object) {
        from.pop();
        Events.fire(document, new UndoManagerEvent(operation, object.data()));
      } else if (from.next() instanceof DomChanges entry) {
        Rehearsal.check(operation, entry, document);
        // The way back is recorded anew, so that it covers whatever elements do in response.
        List<Change> wayBack = recorder.reverse(entry.changes());
        from.pop();
        to.push(new DomChanges(entry.title(), wayBack));
      }
    } finally {
      receiving = null;
    }
  }

  private Side push(Entry entry) {
    if (receiving == null) {
      redoSide.trimTo(0);
    }
    Side side = receiving == null ? undoSide : receiving;
    side.push(entry);
    trim(side, side == undoSide ? redoSide : undoSide);
    return side;
  }

  private void trim(Side spared, Side first) {
    first.trimTo(Math.max(0, maxDepth - spared.size()));
    spared.trimTo(maxDepth);
  }

  private void refuseInTransaction(String operation) {
    if (recorder.isRecording()) {
      throw new DOMException(
          operation + ": a transaction is running", DOMException.INVALID_STATE_ERROR);
    }
  }

  private static @Nullable String titleOf(@Nullable Entry entry) {
    return entry == null ? null : entry.title();
  }
}
