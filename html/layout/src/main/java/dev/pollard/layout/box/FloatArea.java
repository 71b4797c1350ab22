package dev.pollard.layout.box;

/**
 * The room that a float takes from the flow.
 *
 * @param edge the side of its margin box that faces the flow
 */
public record FloatArea(boolean left, double edge, double top, double bottom) {
  public FloatArea moved(double dx, double dy) {
    return new FloatArea(left, edge + dx, top + dy, bottom + dy);
  }
}
