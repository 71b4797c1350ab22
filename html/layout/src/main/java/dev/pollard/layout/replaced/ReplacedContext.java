package dev.pollard.layout.replaced;

import dev.pollard.layout.box.Box;
import dev.pollard.layout.box.Constraints;
import dev.pollard.layout.box.FormattingContext;
import dev.pollard.layout.box.NaturalSize;
import dev.pollard.layout.box.Outcome;
import dev.pollard.layout.box.Sizing;
import dev.pollard.layout.box.Widths;
import dev.pollard.layout.style.Axis;
import dev.pollard.layout.style.Pixels;
import dev.pollard.layout.style.Sides;

/** Lays out a box whose content is a picture or a control, from its natural size. */
public final class ReplacedContext implements FormattingContext {
  private static final double DEFAULT_WIDTH = 300;
  private static final double DEFAULT_HEIGHT = 150;

  private final Box box;

  public ReplacedContext(Box box) {
    this.box = box;
  }

  @Override
  public Widths widths(double height) {
    NaturalSize natural = box.natural;
    return Widths.of(
        Pixels.or(natural.width(), Pixels.or(natural.height() * natural.ratio(), DEFAULT_WIDTH)));
  }

  @Override
  public Outcome layOut(Constraints constraints) {
    Sides edges = box.border.plus(constraints.padding());
    double height =
        constraints.heightFor(Pixels.or(box.natural.height(), DEFAULT_HEIGHT) + edges.sum(Axis.Y));
    for (Box foreignObject : box.children) {
      // Its place in the drawing counts as a transform.
      Sizing sizing =
          new Sizing(
              foreignObject, constraints.width() - edges.sum(Axis.X), height - edges.sum(Axis.Y));
      sizing.place(
          box, edges.left(), edges.top(), sizing.constraints(sizing.width(0, true)), Sides.ZERO);
    }
    double baseline = FormControls.baseline(box, height, edges);
    return new Outcome(height, baseline, baseline);
  }
}
