package dev.pollard.dom.undo;

import dev.pollard.events.Event;
import dev.pollard.events.internal.Events;
import org.jspecify.annotations.Nullable;

/**
 * An {@code undo} or {@code redo} event: the program is to reverse what an undo object stands for.
 */
public final class UndoManagerEvent extends Event {
  private final @Nullable Object data;

  UndoManagerEvent(String type, @Nullable Object data) {
    super(type, Events.BUBBLES);
    this.data = data;
  }

  /** What was given to {@link UndoManager#add}. */
  public @Nullable Object getData() {
    return data;
  }
}
