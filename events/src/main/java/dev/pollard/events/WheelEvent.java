package dev.pollard.events;

/** A wheel turns. */
public final class WheelEvent extends MouseEvent {
  /** The deltas count pixels. */
  public static final int DOM_DELTA_PIXEL = 0;

  /** The deltas count lines. */
  public static final int DOM_DELTA_LINE = 1;

  /** The deltas count pages. */
  public static final int DOM_DELTA_PAGE = 2;

  private final double deltaX;
  private final double deltaY;
  private final double deltaZ;
  private final int deltaMode;

  /** Makes an event that neither bubbles nor can be canceled. */
  public WheelEvent(String type) {
    this(type, WheelEventInit.DEFAULT);
  }

  /** Makes an event with the given flags and values. */
  public WheelEvent(String type, WheelEventInit init) {
    super(type, init);
    deltaX = init.getDeltaX();
    deltaY = init.getDeltaY();
    deltaZ = init.getDeltaZ();
    deltaMode = init.getDeltaMode();
  }

  public double getDeltaX() {
    return deltaX;
  }

  public double getDeltaY() {
    return deltaY;
  }

  public double getDeltaZ() {
    return deltaZ;
  }

  /** The unit of the deltas: one of the {@code DOM_DELTA} constants. */
  public int getDeltaMode() {
    return deltaMode;
  }
}
