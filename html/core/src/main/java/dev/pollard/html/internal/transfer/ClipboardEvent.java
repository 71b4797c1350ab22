package dev.pollard.html.internal.transfer;

import dev.pollard.events.Event;
import org.jspecify.annotations.Nullable;

/** Something is being copied, cut or pasted. */
public final class ClipboardEvent extends Event {
  private final @Nullable DataTransfer clipboardData;

  public ClipboardEvent(String type, ClipboardEventInit init) {
    super(type, init);
    clipboardData = init.getClipboardData();
  }

  public @Nullable DataTransfer getClipboardData() {
    return clipboardData;
  }
}
