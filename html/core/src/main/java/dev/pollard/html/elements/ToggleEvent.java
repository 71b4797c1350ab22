package dev.pollard.html.elements;

import dev.pollard.dom.Element;
import dev.pollard.events.Event;
import org.jspecify.annotations.Nullable;

/** A {@code <details>}, a {@code <dialog>} or a popover opens or closes. */
public final class ToggleEvent extends Event {
  private final ToggleEventInit init;

  /** Makes an event whose members all have their defaults. */
  public ToggleEvent(String type) {
    this(type, ToggleEventInit.DEFAULT);
  }

  /** Makes an event with the given flags and states. */
  public ToggleEvent(String type, ToggleEventInit init) {
    super(type, init);
    this.init = init;
  }

  /** {@code "open"} or {@code "closed"}. */
  public String getOldState() {
    return init.getOldState();
  }

  /** {@code "open"} or {@code "closed"}. */
  public String getNewState() {
    return init.getNewState();
  }

  /** The button that caused the change, or null. */
  public @Nullable Element getSource() {
    return CommandEvent.asSeenBy(this, init.getSource());
  }
}
