package dev.pollard.layout.box;

import dev.pollard.layout.style.Pixels;
import java.util.List;

/**
 * What a parent learns from the layout of a box. Distances are from the top of the border box.
 *
 * @param firstBaseline unknown if the box has no line of text, as is the last
 */
public record Outcome(double height, double firstBaseline, double lastBaseline, Spill spill) {
  /**
   * What reaches out of a block into the flow around it.
   *
   * @param top the margins of descendants that collapse with the block's top margin
   * @param empty whether the block's own top and bottom margins collapse with each other
   * @param floats those that hang out below
   * @param lineBottoms where the first lines end, as far as a {@code line-clamp} around the block
   *     counts them
   */
  public record Spill(
      Margin top, Margin bottom, boolean empty, List<FloatArea> floats, List<Double> lineBottoms) {
    public static final Spill NONE =
        new Spill(Margin.ZERO, Margin.ZERO, false, List.of(), List.of());
  }

  public Outcome(double height, double firstBaseline, double lastBaseline) {
    this(height, firstBaseline, lastBaseline, Spill.NONE);
  }

  /** The first or last baseline, or the bottom edge for a box that has none. */
  public double baselineOrBottom(boolean last) {
    return Pixels.or(last ? lastBaseline : firstBaseline, height);
  }
}
