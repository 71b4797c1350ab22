package dev.pollard.events;

import dev.pollard.events.internal.PointerPosition;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A mouse moves or one of its buttons changes. Positions are in CSS pixels. */
public class MouseEvent extends UIEvent {
  private double screenX;
  private double screenY;
  private double clientX;
  private double clientY;
  private final double movementX;
  private final double movementY;
  private int button;
  private final int buttons;
  private Set<Modifier> modifiers;

  /** Makes an event that neither bubbles nor can be canceled. */
  public MouseEvent(String type) {
    this(type, MouseEventInit.DEFAULT);
  }

  /** Makes an event with the given flags and values. */
  public MouseEvent(String type, MouseEventInit init) {
    super(type, init);
    screenX = init.getScreenX();
    screenY = init.getScreenY();
    clientX = init.getClientX();
    clientY = init.getClientY();
    movementX = init.getMovementX();
    movementY = init.getMovementY();
    button = init.getButton();
    buttons = init.getButtons();
    modifiers = Modifier.of(init);
    relatedTarget = init.getRelatedTarget();
  }

  public final double getScreenX() {
    PointerPosition position = PointerPosition.OF_EVENT.get(this);
    return position == null ? screenX : position.x();
  }

  public final double getScreenY() {
    PointerPosition position = PointerPosition.OF_EVENT.get(this);
    return position == null ? screenY : position.y();
  }

  public final double getClientX() {
    PointerPosition position = PointerPosition.OF_EVENT.get(this);
    return position == null ? clientX : position.x();
  }

  public final double getClientY() {
    PointerPosition position = PointerPosition.OF_EVENT.get(this);
    return position == null ? clientY : position.y();
  }

  public final double getMovementX() {
    return movementX;
  }

  public final double getMovementY() {
    return movementY;
  }

  /** The button that changed: 0 for the main one, 1 for the middle, 2 for the secondary. */
  public final int getButton() {
    return button;
  }

  /** The buttons that are down, a bit each: 1 for the main one, 2 secondary, 4 middle. */
  public final int getButtons() {
    return buttons;
  }

  @Override
  public final int getWhich() {
    return button + 1;
  }

  /** The other party: the element that the mouse comes from, or goes to. */
  public final @Nullable EventTarget getRelatedTarget() {
    return relatedTarget;
  }

  public final boolean getCtrlKey() {
    return modifiers.contains(Modifier.CONTROL);
  }

  public final boolean getShiftKey() {
    return modifiers.contains(Modifier.SHIFT);
  }

  public final boolean getAltKey() {
    return modifiers.contains(Modifier.ALT);
  }

  public final boolean getMetaKey() {
    return modifiers.contains(Modifier.META);
  }

  /** Whether the modifier of this name, such as {@code "CapsLock"}, was down or locked. */
  public final boolean getModifierState(String key) {
    return Modifier.isIn(modifiers, key);
  }

  /** The old way to set up an event from {@code createEvent}. It does nothing during dispatch. */
  public final void initMouseEvent(
      String type,
      boolean bubbles,
      boolean cancelable,
      @Nullable EventTarget view,
      int detail,
      int screenX,
      int screenY,
      int clientX,
      int clientY,
      boolean ctrlKey,
      boolean altKey,
      boolean shiftKey,
      boolean metaKey,
      int button,
      @Nullable EventTarget relatedTarget) {
    if (!isDispatching()) {
      initUIEvent(type, bubbles, cancelable, view, detail);
      this.screenX = screenX;
      this.screenY = screenY;
      this.clientX = clientX;
      this.clientY = clientY;
      this.button = button;
      this.relatedTarget = relatedTarget;
      modifiers = Modifier.of(ctrlKey, altKey, shiftKey, metaKey);
    }
  }

  @Override
  final boolean activates() {
    return type.equals("click");
  }
}
