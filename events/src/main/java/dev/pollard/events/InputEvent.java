package dev.pollard.events;

import org.jspecify.annotations.Nullable;

/** Editable content is about to change, or has changed. */
public final class InputEvent extends UIEvent {
  private final @Nullable String data;
  private final boolean isComposing;
  private final String inputType;

  /** Makes an event that neither bubbles nor can be canceled. */
  public InputEvent(String type) {
    this(type, InputEventInit.DEFAULT);
  }

  /** Makes an event with the given flags and values. */
  public InputEvent(String type, InputEventInit init) {
    super(type, init);
    data = init.getData();
    isComposing = init.isComposing();
    inputType = init.getInputType();
  }

  /** The text that is inserted, or null if the change inserts none. */
  public @Nullable String getData() {
    return data;
  }

  /** Whether an input method is composing text. */
  public boolean isComposing() {
    return isComposing;
  }

  /** The kind of change, such as {@code "insertText"}. */
  public String getInputType() {
    return inputType;
  }
}
