package dev.pollard.webapi.paint;

import java.awt.Shape;
import org.jspecify.annotations.Nullable;

/** What several shapes have in common. Its mask is made when something is first painted in it. */
public final class Clip {
  private final Shape shape;
  private @Nullable Clip outer;
  private @Nullable Mask mask;

  /** Narrows the outer clip, or else the whole bitmap, to a shape that nobody changes. */
  public Clip(@Nullable Clip outer, Shape shape) {
    this.outer = outer;
    this.shape = shape;
  }

  Mask mask(Region bounds, Runnable checkpoint) {
    if (mask == null) {
      Mask common = Rasterizer.fill(shape, bounds, checkpoint);
      // A clip that has its mask has no outer one, so the walk ends there.
      for (Clip clip = outer; clip != null; clip = clip.outer) {
        common.intersect(
            clip.mask != null ? clip.mask : Rasterizer.fill(clip.shape, common.region, checkpoint));
      }
      mask = common;
      outer = null;
    }
    return mask;
  }
}
