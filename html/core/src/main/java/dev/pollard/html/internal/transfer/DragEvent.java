package dev.pollard.html.internal.transfer;

import dev.pollard.events.MouseEvent;
import org.jspecify.annotations.Nullable;

/** A step of dragging. Pollard starts no drag, but a test can fire these at a drop zone. */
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
