package dev.pollard.layout.box;

import dev.pollard.layout.style.Pixels;
import dev.pollard.layout.style.Sides;
import java.util.List;

/**
 * All that a parent tells a box before its layout, so the same constraints give the same outcome.
 * Sizes are those of the border box.
 *
 * @param height unknown if the content decides, between the minimum and the maximum
 * @param innerHeight what the children's percentages of height refer to, or unknown
 * @param padding with its percentages resolved
 * @param floats those from outside that reach into the box, measured from its corner
 */
public record Constraints(
    double width,
    double height,
    double minHeight,
    double maxHeight,
    double innerHeight,
    Sides padding,
    List<FloatArea> floats) {

  /** For a box whose content alone decides its height. */
  public static Constraints ofWidth(double width, Sides padding) {
    return new Constraints(
        width, Pixels.UNKNOWN, 0, Pixels.UNLIMITED, Pixels.UNKNOWN, padding, List.of());
  }

  /** The height of the box, if its content and edges need so much. */
  public double heightFor(double needed) {
    return Pixels.or(height, Pixels.clamp(needed, minHeight, maxHeight));
  }

  public Constraints withHeight(double newHeight, double newInnerHeight) {
    return new Constraints(width, newHeight, 0, Pixels.UNLIMITED, newInnerHeight, padding, floats);
  }

  public Constraints among(List<FloatArea> newFloats) {
    return new Constraints(width, height, minHeight, maxHeight, innerHeight, padding, newFloats);
  }
}
