package dev.pollard.dom.undo;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step of the history. */
sealed interface Entry {
  String title();

  /** Something that only the program knows how to reverse. */
  record UndoObject(String title, @Nullable Object data) implements Entry {}

  /** Changes to the tree, in the order in which they were made. */
  record DomChanges(String title, List<Change> changes) implements Entry {}
}
