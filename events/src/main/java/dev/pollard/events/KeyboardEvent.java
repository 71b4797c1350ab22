package dev.pollard.events;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A key goes down or up. */
public final class KeyboardEvent extends UIEvent {
  /** The key has no twin, or is the usual one. */
  public static final int DOM_KEY_LOCATION_STANDARD = 0;

  /** The left one of two such keys. */
  public static final int DOM_KEY_LOCATION_LEFT = 1;

  /** The right one of two such keys. */
  public static final int DOM_KEY_LOCATION_RIGHT = 2;

  /** The key is on the numeric keypad. */
  public static final int DOM_KEY_LOCATION_NUMPAD = 3;

  private String key;
  private final String code;
  private int location;
  private final boolean repeat;
  private final boolean isComposing;
  private final int charCode;
  private final int keyCode;
  private Set<Modifier> modifiers;

  /** Makes an event that neither bubbles nor can be canceled. */
  public KeyboardEvent(String type) {
    this(type, KeyboardEventInit.DEFAULT);
  }

  /** Makes an event with the given flags and values. */
  public KeyboardEvent(String type, KeyboardEventInit init) {
    super(type, init);
    key = init.getKey();
    code = init.getCode();
    location = init.getLocation();
    repeat = init.getRepeat();
    isComposing = init.isComposing();
    charCode = init.getCharCode();
    keyCode = init.getKeyCode();
    modifiers = Modifier.of(init);
  }

  /** What the key means, such as {@code "a"} or {@code "Enter"}. */
  public String getKey() {
    return key;
  }

  /** Which key it is, whatever the layout, such as {@code "KeyA"}. */
  public String getCode() {
    return code;
  }

  /** One of the {@code DOM_KEY_LOCATION} constants. */
  public int getLocation() {
    return location;
  }

  /** Whether the key is being held down. */
  public boolean getRepeat() {
    return repeat;
  }

  /** Whether an input method is composing text. */
  public boolean isComposing() {
    return isComposing;
  }

  /** The old number of the character in a {@code keypress}. */
  public int getCharCode() {
    return charCode;
  }

  /** The old number of the key. */
  public int getKeyCode() {
    return keyCode;
  }

  @Override
  public int getWhich() {
    return super.getWhich() == 0 ? keyCode : super.getWhich();
  }

  public boolean getCtrlKey() {
    return modifiers.contains(Modifier.CONTROL);
  }

  public boolean getShiftKey() {
    return modifiers.contains(Modifier.SHIFT);
  }

  public boolean getAltKey() {
    return modifiers.contains(Modifier.ALT);
  }

  public boolean getMetaKey() {
    return modifiers.contains(Modifier.META);
  }

  /** Whether the modifier of this name, such as {@code "CapsLock"}, was down or locked. */
  public boolean getModifierState(String key) {
    return Modifier.isIn(modifiers, key);
  }

  /** The old way to set up an event from {@code createEvent}. It does nothing during dispatch. */
  public void initKeyboardEvent(
      String type,
      boolean bubbles,
      boolean cancelable,
      @Nullable EventTarget view,
      String key,
      int location,
      boolean ctrlKey,
      boolean altKey,
      boolean shiftKey,
      boolean metaKey) {
    if (!isDispatching()) {
      initUIEvent(type, bubbles, cancelable, view, 0);
      this.key = key;
      this.location = location;
      modifiers = Modifier.of(ctrlKey, altKey, shiftKey, metaKey);
    }
  }
}
