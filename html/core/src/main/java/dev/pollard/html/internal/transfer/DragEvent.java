package dev.pollard.html.internal.transfer;

import dev.pollard.events.MouseEvent;
import org.jspecify.annotations.Nullable;

/** A step of dragging. The mouse fires these, and a test can fire them at a drop zone. */
public final class DragEvent extends MouseEvent {
  private final @Nullable DataTransfer dataTransfer;

  public DragEvent(String type, DragEventInit init) {
    super(type, init);
    dataTransfer = init.getDataTransfer();
  }

  public @Nullable DataTransfer getDataTransfer() {
    return dataTransfer;
  }
}
