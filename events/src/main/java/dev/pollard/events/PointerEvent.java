package dev.pollard.events;

import java.util.List;

/** A mouse, pen or finger acts. A {@code click} is one too. */
public final class PointerEvent extends MouseEvent {
  private final int pointerId;
  private final double width;
  private final double height;
  private final double pressure;
  private final double tangentialPressure;
  private final int tiltX;
  private final int tiltY;
  private final int twist;
  private final String pointerType;
  private final boolean isPrimary;
  private final List<PointerEvent> coalescedEvents;
  private final List<PointerEvent> predictedEvents;

  /** Makes an event that neither bubbles nor can be canceled. */
  public PointerEvent(String type) {
    this(type, PointerEventInit.DEFAULT);
  }

  /** Makes an event with the given flags and values. */
  public PointerEvent(String type, PointerEventInit init) {
    super(type, init);
    pointerId = init.getPointerId();
    width = init.getWidth();
    height = init.getHeight();
    pressure = init.getPressure();
    tangentialPressure = init.getTangentialPressure();
    tiltX = init.getTiltX();
    tiltY = init.getTiltY();
    twist = init.getTwist();
    pointerType = init.getPointerType();
    isPrimary = init.isPrimary();
    coalescedEvents = init.getCoalescedEvents();
    predictedEvents = init.getPredictedEvents();
  }

  /** Tells apart the pointers that are active at once. */
  public int getPointerId() {
    return pointerId;
  }

  public double getWidth() {
    return width;
  }

  public double getHeight() {
    return height;
  }

  /** From 0 to 1. */
  public double getPressure() {
    return pressure;
  }

  /** The pressure on a pen's barrel, from -1 to 1. */
  public double getTangentialPressure() {
    return tangentialPressure;
  }

  public int getTiltX() {
    return tiltX;
  }

  public int getTiltY() {
    return tiltY;
  }

  public int getTwist() {
    return twist;
  }

  /** {@code "mouse"}, {@code "pen"}, {@code "touch"}, or empty if no device caused the event. */
  public String getPointerType() {
    return pointerType;
  }

  public boolean isPrimary() {
    return isPrimary;
  }

  /** The smaller moves that this event sums up. */
  public List<PointerEvent> getCoalescedEvents() {
    return coalescedEvents;
  }

  /** The moves that are expected next. */
  public List<PointerEvent> getPredictedEvents() {
    return predictedEvents;
  }
}
